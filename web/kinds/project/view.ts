// A project on the page.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import type {
  InfeasibleProjectResult,
  ProjectConstraint,
  ProjectProblem,
  ProjectResult,
  UnboundedProjectResult,
} from "../../../wasm/api/kinds/project/types.ts";
import { button } from "../../components/controls.ts";
import { copyMenu } from "../../components/copying.ts";
import { figureView } from "../../components/derivation/figure.ts";
import { disclosure } from "../../components/disclosure.ts";
import type { Session, View } from "../../components/session.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import { blocks, phrase } from "../../components/typeset.ts";
import { figureOf } from "../../report/report.ts";
import { editor } from "./parts/editor.ts";
import { withRepair } from "./parts/edits.ts";
import { precedenceView } from "./parts/precedence.ts";
import { caveatsView, scheduleView } from "./parts/schedule.ts";
import css from "./project.css";
import { matricesWords, projectWording } from "./wording.ts";
import { driftWords } from "./words/answer.ts";
import { constraintWords, loopExcerpt, loopIntroduction, repairWords } from "./words/loop.ts";
import { type ProjectCase, planOf } from "./words/plan.ts";

addStyles(css);

function remedy(session: Session, label: string | undefined, fields: () => Record<string, unknown>): unknown {
  if (!label || session.settings.readonly) return nothing;
  return button(label, !session.isStale && (() => session.editFields(fields())));
}

function loopView(session: Session, solved: ProjectCase<InfeasibleProjectResult>): TemplateResult {
  const plan = planOf(solved.problem);
  const remedies = (item: ProjectConstraint) => [
    remedy(session, repairWords(plan, item), () => withRepair(plan, item)),
    remedy(session, item.kind === "lag" ? "Remove the link" : undefined, () => ({
      links: plan.links.toSpliced(item.row - 1, 1),
    })),
  ];
  const itemView = (item: ProjectConstraint | number) =>
    typeof item === "number"
      ? html`<li class="quiet">… ${item.toLocaleString("en")} more …</li>`
      : html`<li><span>${constraintWords(plan, item)}</span>${remedies(item)}</li>`;
  return html`<p>${phrase(loopIntroduction(solved))}</p>
    <ul class="loop">${loopExcerpt(solved.result).map(itemView)}</ul>`;
}

function driftView(session: Session, solved: ProjectCase<UnboundedProjectResult>): TemplateResult {
  const horizon = solved.result.leastHorizon;
  const label = `Set a horizon of ${planOf(solved.problem).time(horizon)}`;
  return html`${blocks(driftWords(solved))}<div class="row repairs">${remedy(session, label, () => ({ horizon }))}</div>`;
}

function answer(session: Session, solved: ProjectCase): unknown {
  const { result } = solved;
  const graph = () => guard([result], () => precedenceView(solved));
  return [
    result.status === "optimal" ? scheduleView(session, { ...solved, result }) : nothing,
    result.status === "unbounded" ? driftView(session, { ...solved, result }) : nothing,
    result.status === "infeasible"
      ? [loopView(session, { ...solved, result }), graph()]
      : disclosure(session, "Precedence graph", async () => true, graph),
    result.status === "optimal" ? nothing : caveatsView(solved),
  ];
}

function matricesView(session: Session, solved: ProjectCase, steps: () => unknown): TemplateResult {
  const { given } = solved.result;
  const matrices = Object.entries(given).map(
    ([name, rows]) => html`<div>
      ${figureView(figureOf(name, name === "u" ? rows.flat() : rows), solved.notation, { marks: session.marksOn(name) })}
      ${name === "u" ? nothing : copyMenu(session, { name, rows })}
    </div>`,
  );
  return html`<div class="plan-matrices">
    ${given.C ? html`<p>${phrase(matricesWords(solved))}</p>` : nothing}${matrices}${steps()}
  </div>`;
}

const firstPlan = {
  objective: "min-makespan",
  unit: "days",
  activities: [
    { id: "1", name: "Design", duration: "3" },
    { id: "2", name: "Build", duration: "5" },
    { id: "3", name: "Write the manual", duration: "2" },
    { id: "4", name: "Test", duration: "2" },
  ],
  links: [
    { from: "1", to: "2" },
    { from: "1", to: "3" },
    { from: "2", to: "4" },
    { from: "3", to: "4" },
  ],
};

export const projectView: View<ProjectProblem, ProjectResult> = {
  wording: projectWording,
  editor,
  answer,
  adopt(_, fields) {
    const { required, optional } = kindNamed("project");
    const kept = Object.entries(fields).filter(([name]) => [...required, ...optional].includes(name));
    return {
      problem: "project",
      ...(fields.activities ? Object.fromEntries(kept) : firstPlan),
    } as ProjectProblem;
  },
  derivation(session, solved, steps) {
    const matrices = () => matricesView(session, solved, steps);
    return session.settings.opensSteps
      ? matrices()
      : disclosure(session, "Show as matrices", async () => true, matrices);
  },
};
