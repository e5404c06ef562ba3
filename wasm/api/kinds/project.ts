import { requireText, requireTextList } from "../choices.ts";
import { type Reply, type Table, unwrap } from "../core.ts";
import { TropicalError } from "../errors.ts";
import type { EntryRequest, Explanation } from "../explanation.ts";
import type { Kind } from "../kind.ts";
import type { Exact, ResultBase, Verdict } from "../results.ts";
import { vectorTable } from "../tables.ts";
import type { PaperOperation } from "./paper.ts";
import { comparison, datedRows } from "./project/dates.ts";
import { type ProjectRequest, placedInProject, projectRequest } from "./project/request.ts";
import type {
  Approximation,
  ProjectConstraint,
  ProjectProblem,
  ProjectResult,
  ProjectVerdict,
  ScheduleResult,
} from "./project/types.ts";

/** An activity's position counting from 1, or one past the last for time zero. */
type Node = number;
type CoreConstraint = Omit<ProjectConstraint, "from" | "to"> & { from: Node; to: Node };

interface CoreBase extends ResultBase<PaperOperation>, Pick<ProjectResult, "axis"> {
  approximations?: (Omit<Approximation, "subtask"> & { subtask?: Node })[];
  unknowns?: { id: Node; event: "start" | "finish" }[];
  dates?: string;
}

interface CoreSchedule extends ResultBase<PaperOperation> {
  status: "optimal";
  delta: Exact;
  starts: Exact[];
  finishes: Exact[];
  slack?: Exact[];
  criticalPath?: Node[];
  first?: Node;
  last?: Node;
  family?: { number: number; count: number; k: Node; s: Node; fixed: Node[] };
}

type CoreResult =
  | CoreSchedule
  | (ResultBase<PaperOperation> & { status: "infeasible"; cycleWeight: Exact; constraints: CoreConstraint[] })
  | (ResultBase<PaperOperation> & {
      status: "unbounded";
      ray: { x: Exact[]; grow: Node[] };
      drifting: Node[];
      leastHorizon: Exact;
    });

interface CoreVerdict extends Verdict {
  violations: (Verdict["violations"][number] & { constraint: CoreConstraint })[];
}

declare module "../core.ts" {
  interface Core {
    solveProject(request: ProjectRequest, options: CoreOptions): Reply<CoreResult & CoreBase>;
    checkProject(request: ProjectRequest, x: Table): Reply<CoreVerdict>;
    explainProject(request: EntryRequest): Reply<Explanation>;
  }
}

/** Puts a project to the core, and returns the reply with the ids of its nodes. */
function ask<Value extends object>(problem: ProjectProblem, call: (request: ProjectRequest) => Reply<Value>) {
  try {
    const request = projectRequest(problem);
    return { reply: unwrap(call(request)), ids: request.ids };
  } catch (error) {
    throw error instanceof TropicalError ? placedInProject(error, problem) : error;
  }
}

const activityIn = (ids: string[]) => (node: Node) => ids[node - 1] as string;

function namedConstraint(constraint: CoreConstraint, ids: string[]): ProjectConstraint {
  return { ...constraint, from: ids[constraint.from - 1] ?? null, to: ids[constraint.to - 1] ?? null };
}

function namedSchedule(reply: CoreSchedule, ids: string[]): Omit<ScheduleResult, "ignored"> {
  const { starts, finishes, slack, criticalPath, first, last, family, ...rest } = reply;
  const idOf = activityIn(ids);
  return {
    ...rest,
    schedule: ids.map((id, index) => {
      const [start, finish] = [starts[index] as Exact, finishes[index] as Exact];
      return slack ? { id, start, finish, slack: slack[index] as Exact } : { id, start, finish };
    }),
    ...(criticalPath && { criticalPath: criticalPath.map(idOf) }),
    ...(first && last && { span: { first: idOf(first), last: idOf(last) } }),
    ...(family && {
      familyCount: family.count,
      family: {
        number: family.number,
        k: ids[family.k - 1] ?? null,
        s: idOf(family.s),
        fixed: family.fixed.map(idOf),
      },
    }),
  };
}

/** What only a plan with summaries or dates has. */
function namedExtras({ approximations, unknowns }: CoreBase, ids: string[]) {
  const idOf = activityIn(ids);
  return {
    ...(approximations && {
      approximations: approximations.map(({ subtask, ...rest }) => ({
        ...rest,
        ...(subtask && { subtask: idOf(subtask) }),
      })),
    }),
    ...(unknowns && { unknowns: unknowns.map(({ id, event }) => ({ id: idOf(id), event })) }),
  };
}

export const project: Kind<ProjectProblem, ProjectResult> = {
  module: "project",
  required: ["objective", "activities"],
  optional: ["links", "horizon", "unit", "calendar", "allowEarlyStart", "ignored"],
  shapes: {},
  semifields: ["max-plus"],
  isImpliedBy: (has) => has("activities", "links", "objective"),
  explain: (core, request) => core.explainProject(request),

  requireValues(problem) {
    requireText(problem, "unit");
    requireTextList(problem, "ignored");
  },

  solve(core, problem, options): ProjectResult {
    const { reply: whole, ids } = ask(problem, (request) => core.solveProject(request, options));
    const { dates, approximations, unknowns, ...reply } = whole;
    const extras = { ...namedExtras(whole, ids), ignored: [...(problem.ignored ?? [])] };
    if (reply.status === "optimal") {
      const result = { ...namedSchedule(reply, ids), ...extras };
      if (!dates) return result;
      const schedule = datedRows(result.schedule, dates);
      return { ...result, schedule, ...(result.criticalPath && comparison(problem.activities, schedule)) };
    }
    if (reply.status === "infeasible") {
      const constraints = reply.constraints.map((constraint) => namedConstraint(constraint, ids));
      return { ...reply, cycle: constraints.map(({ from }) => from), constraints, ...extras };
    }
    const ray = { x: reply.ray.x, grow: reply.ray.grow.map(activityIn(ids)) };
    return { ...reply, ray, drifting: reply.drifting.map(activityIn(ids)), ...extras };
  },

  check(core, problem, x): ProjectVerdict {
    const { reply, ids } = ask(problem, (request) => core.checkProject(request, vectorTable("x", x)));
    const violations = reply.violations.map((violation) => ({
      ...violation,
      constraint: namedConstraint(violation.constraint, ids),
    }));
    return { ...reply, violations };
  },
};
