// An event graph as an exercise. Any bottleneck and any timetable will do, and the solver judges them.
import type {
  EventArc,
  EventGraphProblem,
  EventGraphResult,
  EventGraphVerdict,
  TimetableResult,
} from "../../../wasm/api/kinds/event-graph.ts";
import { listed, type Phrase, say, tex } from "../../report/phrase.ts";
import { choiceQuestion } from "../../teach/exercise/questions/choices.ts";
import type {
  Objection,
  Question,
  Questions,
  Script,
  Setting,
} from "../../teach/exercise/questions/question.ts";
import { valueQuestion, vectorQuestion } from "../../teach/exercise/questions/values.ts";
import { arcName, markedArcs, withOneMoreToken } from "./words/arcs.ts";

type Scene = Setting<EventGraphProblem, EventGraphResult>;

async function solveWith({ engine, problem }: Scene, arcs: readonly EventArc[]): Promise<EventGraphResult> {
  return (await engine.call("solve", [{ ...problem, arcs }, { steps: false }])) as EventGraphResult;
}

/** Asks for the arcs of a cycle. `object` is given the answer of the graph that has those arcs alone. */
function cycleQuestion(
  scene: Scene,
  words: { title: Phrase; prompt: Phrase; hint: Phrase },
  object: (alone: EventGraphResult) => Phrase | undefined,
): Question {
  const { problem, result } = scene;
  return choiceQuestion({
    ...words,
    id: "cycle",
    type: "set",
    options: problem.arcs.map((_, row) => `${row + 1}: ${arcName(problem, row)}`),
    solution: markedArcs(result),
    async object(chosen) {
      const alone = await solveWith(
        scene,
        problem.arcs.filter((_, row) => chosen.includes(row + 1)),
      );
      if (markedArcs(alone).length === chosen.length) return object(alone);
      return say`These arcs are not one cycle. Each must begin where another ends, and no event may come twice.`;
    },
  });
}

function objectToTimetable(
  { problem, notation: n }: Scene,
  verdict: EventGraphVerdict,
): Objection | undefined {
  const [broken] = verdict.violations;
  if (!broken) return undefined;
  const to = problem.arcs[broken.arc - 1]?.to ?? "";
  return {
    note: say`This breaks arc ${broken.arc}, ${arcName(problem, broken.arc - 1)}, which lets ${to} come no
      ${n.isMax ? "earlier" : "later"} than $${n.value(broken.required)}$.`,
    blames: [broken.row, broken.column],
  };
}

function timetableQuestion(scene: Scene, { timetable, criticalArcs }: TimetableResult): Question {
  const events = listed(
    timetable.map(({ id }) => id),
    timetable.length,
  );
  const task = {
    id: "x",
    title: say`A timetable`,
    prompt: say`Give times for ${events}, in that order, that can repeat at ${criticalArcs.length > 0 ? "this period" : "the period 0"}.
      Any such timetable will do.`,
    symbol: "x",
    value: timetable.map(({ time }) => time),
    hint: say`An arc from $j$ to $i$ asks for $x_i ${scene.notation.isMax ? tex`\ge` : tex`\le`} x_j + t - m\lambda$. Put one
      event at $0$. On the bottleneck these must all be equations.`,
  };
  return vectorQuestion<EventGraphVerdict>(scene, task, (verdict) => objectToTimetable(scene, verdict));
}

async function* periodQuestions(scene: Scene, result: TimetableResult): Script {
  const { problem, notation: n } = scene;
  const chosen = yield cycleQuestion(
    scene,
    {
      title: say`The bottleneck`,
      prompt: say`Choose the arcs of a cycle with the ${n.greatest} time per token.`,
      hint: say`For each cycle, divide the sum of its times by the sum of its tokens. One of the best passes ${result.criticalCycle[0] ?? ""}.`,
    },
    (alone) =>
      alone.status === "solved" && alone.period !== result.period
        ? say`That cycle takes $${n.value(alone.period)}$ per token, and another takes ${n.isMax ? "more" : "less"}.`
        : undefined,
  );
  yield valueQuestion(scene, {
    id: "period",
    title: say`The period`,
    prompt: say`Find the ${n.isMax ? "shortest" : "longest"} period.`,
    symbol: tex`\lambda`,
    value: result.period,
    hint: say`Divide the time round the bottleneck by its tokens, and not by its arcs.`,
  });
  yield timetableQuestion(scene, result);
  const row = Math.min(...chosen.map(Number)) - 1;
  const relieved = (await solveWith(scene, withOneMoreToken(problem, row))) as TimetableResult;
  yield valueQuestion(scene, {
    id: "relief",
    title: say`One more token`,
    prompt: say`Put one more token on arc ${row + 1}, ${arcName(problem, row)}. What is the period now?`,
    symbol: tex`\lambda'`,
    value: relieved.period,
    hint: say`Work out each cycle through that arc again. A cycle that does not pass it may now be the bottleneck.`,
  });
}

async function* script(scene: Scene): Script {
  const { result } = scene;
  const hasCycle = markedArcs(result).length > 0;
  yield choiceQuestion({
    id: "status",
    title: say`Decide`,
    prompt: say`What kind of answer does this graph have?`,
    type: "one",
    options: ["A period", "A deadlock", "No cycle at all"],
    solution: [result.status === "infeasible" ? 2 : hasCycle ? 1 : 3],
    hint: say`There is a deadlock if some cycle has no token on any of its arcs.`,
  });
  if (result.status === "solved") {
    if (hasCycle) yield* periodQuestions(scene, result);
    else yield timetableQuestion(scene, result);
    return;
  }
  yield cycleQuestion(
    scene,
    {
      title: say`Prove it`,
      prompt: say`Choose the arcs of a cycle with no token.`,
      hint: say`Follow only arcs with no token. One such cycle passes ${result.cycle[0] ?? ""}.`,
    },
    ({ status }) => (status === "solved" ? say`That cycle has a token.` : undefined),
  );
}

export const eventGraphQuestions: Questions<EventGraphProblem, EventGraphResult> = {
  script,
  anySolution: {
    one: ({ result }) => (result.status === "solved" ? result.timetable.map(({ time }) => time) : undefined),
    object: (scene, verdict) => objectToTimetable(scene, verdict as EventGraphVerdict),
  },
};
