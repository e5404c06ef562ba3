// The left half for a project: its goal, its horizon and its tasks.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { isRecord } from "../../../../wasm/api/choices.ts";
import { counted, TropicalError } from "../../../../wasm/api/errors.ts";
import type { ProjectProblem, ProjectResult } from "../../../../wasm/api/kinds/project/types.ts";
import { objectives } from "../../../../wasm/api/kinds/project/types.ts";
import { button, select } from "../../../components/controls.ts";
import { disclosure } from "../../../components/disclosure.ts";
import type { Cell } from "../../../components/editor/grid.ts";
import { importInto } from "../../../components/editor/importing.ts";
import { asTropicalError } from "../../../components/failures.ts";
import { valueIn } from "../../../components/light-element.ts";
import { errorMessage, errorMessageId } from "../../../components/messages.ts";
import type { Session } from "../../../components/session.ts";
import { copyTable } from "../../../components/table/exporting.ts";
import { readDuration } from "../../../formats/plan/durations.ts";
import { nextMonday } from "../../../formats/plan/next-monday.ts";
import { isDate } from "../words/dates.ts";
import { objectiveNames, type Plan, planOf } from "../words/plan.ts";
import { namedTable, taskColumns } from "../words/tables.ts";
import { type Tasks, withIndent, withNewTask, withOutdent, withoutTask, withRows } from "./edits.ts";
import { faultOf, loopCells } from "./faults.ts";
import { foldingOf } from "./folding.ts";
import "./task-table.ts";
import type { TaskEditing } from "./task-table.ts";

/** The plan as it is now, which can be newer than the one last drawn. */
const presentPlan = (session: Session) => planOf(session.draft.problem as ProjectProblem);

function refuse(session: Session, error: unknown): void {
  session.set({ notice: { tone: "error", lines: [asTropicalError(error).message, "Nothing was changed."] } });
}

async function paste(session: Session, at: Cell, text: string): Promise<void> {
  const { isWholePlan, readBlock } = await import("./spreadsheet.ts");
  if (isWholePlan(text)) return importInto(session, text);
  const plan = presentPlan(session);
  const { rows, spilled } = readBlock(plan, at.column, text);
  session.editFields({ ...withRows(plan, at.row, rows) });
  const lines = [
    `Pasted ${counted(rows.length, "row")} from row ${at.row + 1}.`,
    ...(spilled > 0 ? [`${counted(spilled, "column")} past the last one could not be taken.`] : []),
  ];
  session.set({ notice: { tone: "info", lines } });
}

/** A date such as 19.3.2027 is read when its field is left, since 19.3.20 is a date too. */
async function readTypedDate(session: Session, event: Event): Promise<void> {
  const text = valueIn(event).trim();
  if (isDate(text) || !/\w[ ./-]+\w+[ ./,-]+\d\d/.test(text)) return;
  try {
    const { withDateRead } = await import("./spreadsheet.ts");
    const fields = withDateRead(presentPlan(session), text);
    if (fields) session.editFields(fields);
  } catch (error) {
    session.complain(error);
  }
}

function editing(session: Session): TaskEditing {
  const change = (edit: (plan: Plan) => Tasks, run?: string) => {
    try {
      session.editFields({ ...edit(presentPlan(session)) }, run);
    } catch (error) {
      refuse(session, error);
    }
  };
  const cutting = (edit: (plan: Plan) => Tasks, words: (links: string) => string) => {
    const before = presentPlan(session).links.length;
    change(edit);
    const lost = before - presentPlan(session).links.length;
    if (lost > 0) session.set({ notice: { tone: "info", lines: [words(counted(lost, "link"))] } });
  };
  return {
    enter: (row, key, text) => change((plan) => withRows(plan, row, [{ [key]: text }]), `${key} ${row}`),
    insert: (row) => change((plan) => withNewTask(plan, row)),
    indent: (row) =>
      cutting(
        (plan) => withIndent(plan, row),
        (links) => `Removed ${links} between row ${row + 1} and its new summary.`,
      ),
    outdent: (row) => change((plan) => withOutdent(plan, row)),
    remove: (row) =>
      cutting(
        (plan) => withoutTask(plan, row),
        (links) => `Deleted row ${row + 1} and its ${links}. Undo brings them back.`,
      ),
    paste: (at, text) => paste(session, at, text).catch((error) => refuse(session, error)),
  };
}

function startField(session: Session, { calendar }: ProjectProblem): TemplateResult {
  const start = `${calendar?.start ?? ""}`;
  const setStart = (day: string) =>
    day && session.editFields({ calendar: { ...calendar, start: day + start.slice(10) } }, "start");
  const turnOn = async (event: Event) => {
    const row = (event.target as Element).parentElement;
    setStart(nextMonday());
    await new Promise(requestAnimationFrame);
    row?.querySelector<HTMLElement>("[type=date]")?.focus();
  };
  if (!calendar) return html`<button type="button" @click=${turnOn}>Starts on…</button>`;
  return html`<label class="field"><span>Starts on</span><input type="date" max="9999-12-31" .value=${start.slice(0, 10)}
    @change=${(event: Event) => setStart(valueIn(event))}></label>`;
}

function calendarSection(session: Session, { calendar }: ProjectProblem): unknown {
  if (!isRecord(calendar)) return nothing;
  const load = () => import("./calendar-editor.ts");
  return disclosure(session, "Working days and holidays", load, ({ calendarEditor }) =>
    calendarEditor(session, calendar),
  );
}

function settings(session: Session, problem: ProjectProblem, isHorizonInLoop: boolean): TemplateResult {
  const isInvalid = session.error?.where.field === "horizon";
  const isKnown = objectives.includes(problem.objective);
  const goals = { ...(!isKnown && { [problem.objective]: "Choose a goal" }), ...objectiveNames };
  const setHorizon = (text: string) => session.editFields({ horizon: text || undefined }, "horizon");
  const convert = (event: Event) => {
    const { value } = readDuration(valueIn(event).trim(), problem.unit);
    if (value !== valueIn(event)) setHorizon(value);
    void readTypedDate(session, event);
  };
  return html`<div class="row choices plan-settings">
    ${select("Goal", goals, problem.objective, (objective) => session.editFields({ objective }))}
    <label class="field ${isHorizonInLoop ? "fault" : ""} ${problem.calendar ? "dated" : ""}"><span>Horizon</span>
      <input placeholder="none" autocomplete="off" .value=${live(String(problem.horizon ?? ""))}
        aria-invalid=${isInvalid} aria-describedby=${isInvalid ? errorMessageId : nothing}
        @input=${(event: Event) => setHorizon(valueIn(event))} @change=${convert}></label>
    <label class="field"><span>Unit of time</span>
      <input placeholder=${problem.calendar ? "days" : "none"} autocomplete="off" autocapitalize="off" .value=${live(problem.unit ?? "")}
        @input=${(event: Event) => session.editFields({ unit: valueIn(event) || undefined }, "unit")}></label>
    ${startField(session, problem)}
  </div>${calendarSection(session, problem)}`;
}

const help = html`<p class="quiet hint">Predecessors: <code>3</code> is “after task 3 finishes”, <code>3FS+2</code> adds
  a lag and <code>3FS+2..5</code> a maximum lag; <code>SS</code>, <code>FF</code> and <code>SF</code> link other
  ends. A dummy does not count in a spread. With a start, limits may be dates, as <code>2026-03-02</code>. Paste from a
  spreadsheet, or drop a table or an MS Project XML file.</p>`;

export function editor(session: Session, problem: ProjectProblem): TemplateResult {
  const { error, solved } = session;
  const plan = planOf(problem);
  const canEdit = !session.settings.readonly;
  const result = solved?.problem === problem ? (solved.result as ProjectResult) : undefined;
  const loop = result?.status === "infeasible" ? result.constraints : [];
  const fault = faultOf(plan, error);
  const copy = () => copyTable(session, namedTable("Task table", plan, taskColumns(plan)));
  return html`${
    canEdit
      ? settings(
          session,
          problem,
          loop.some(({ kind }) => kind === "horizon"),
        )
      : nothing
  }
    <tropical-task-table part="grid" .plan=${plan} .folding=${foldingOf(session, plan)} .fault=${fault} .marked=${guard([result], () => loopCells(plan, loop))}
      @change=${(event: Event) => readTypedDate(session, event)}
      .editing=${canEdit ? editing(session) : undefined} .tools=${button("Copy table", copy)}></tropical-task-table>
    ${error?.where.field ? errorMessage(fault ? new TropicalError(error.code, fault.message) : error) : nothing}
    ${canEdit ? help : nothing}`;
}
