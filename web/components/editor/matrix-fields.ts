// The editor of a problem that consists of matrices and vectors.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { counted } from "../../../wasm/api/errors.ts";
import { vectorFields } from "../../../wasm/api/fields.ts";
import type { Problem, ProblemKind } from "../../../wasm/api/kinds/index.ts";
import { kindNamed } from "../../../wasm/api/kinds/index.ts";
import type { Scalar } from "../../../wasm/api/problems.ts";
import { button, wholeNumber } from "../controls.ts";
import { copyMenu } from "../copying.ts";
import { valueIn } from "../light-element.ts";
import { errorMessage, errorMessageId } from "../messages.ts";
import type { Session } from "../session.ts";
import { math } from "../typeset.ts";
import { untilTyped } from "../until-typed.ts";
import { shapesOf } from "./shapes.ts";
import "./grid.ts";
import type { Dimension } from "../../../wasm/api/kind.ts";
import type { Cell } from "./grid.ts";
import { meaningLine } from "./guidance.ts";
import { dropHandlers, importInto } from "./importing.ts";
import {
  type Fields,
  fieldRows,
  fieldValue,
  fittedField,
  resized,
  sizesOf,
  widthOf,
  withBlock,
} from "./shapes.ts";

const largestSide = 4096;

/** `noun` is what is counted: "rows of A". */
export function sizeStepper(noun: string, size: number, resize: (size: number) => void): TemplateResult {
  const typed = (event: Event) => resize(wholeNumber(valueIn(event), 1, largestSide, size));
  return html`<span class="stepper">
    ${button("−", size > 1 && (() => resize(size - 1)), `Fewer ${noun}`)}
    <input inputmode="numeric" size=${String(size).length} aria-label="Number of ${noun}" .value=${untilTyped(String(size))} @change=${typed}>
    ${button("+", size < largestSide && (() => resize(size + 1)), `More ${noun}`)}
  </span>`;
}

function sizeControls(
  session: Session,
  problem: Fields,
  name: string,
  height: number,
  width: number,
): unknown {
  const [down, across = "n"] = shapesOf(problem)[name] ?? [];
  const stepper = (noun: string, dimension: Dimension, size: number) =>
    sizeStepper(`${noun} of ${name}`, size, (wanted) =>
      session.editFields(resized(problem, { [dimension]: wanted })),
    );
  if (!down) return stepper("entries", across, width);
  if (down === across) return stepper("rows and columns", down, height);
  return html`${stepper("rows", down, height)}<span aria-hidden="true">×</span>${stepper("columns", across, width)}`;
}

function labelsFor(problem: Fields, dimension: Dimension | undefined): readonly string[] | undefined {
  const { labels, rowLabels } = problem as { labels?: string[]; rowLabels?: string[] };
  if (dimension === "n") return labels;
  const sizes = sizesOf(problem);
  return dimension === "m"
    ? (rowLabels ?? ((sizes.m ?? sizes.n) === sizes.n ? labels : undefined))
    : undefined;
}

function fieldEditor(session: Session, problem: Fields, name: string, meaning: string): TemplateResult {
  const kind = problem.problem as ProblemKind;
  const [down, across] = shapesOf(problem)[name] ?? [];
  const rows = fieldRows(name, problem[name]);
  const { error } = session;
  const isAtFault = error?.where.field === name;
  const canEdit = !session.settings.readonly;
  const isVector = vectorFields.includes(name);
  // Even a square A may have names of its own for its rows.
  const [rowLabels, labels] = [labelsFor(problem, name === "A" ? "m" : down), labelsFor(problem, across)];
  const drop = dropHandlers(session, { field: name });
  const edit = ({ row, column }: Cell, value: Scalar) =>
    session.editFields(
      { [name]: fieldValue(name, withBlock(rows, row, column, [[value]])) },
      `${name} ${row} ${column}`,
    );
  const fitButton = () => {
    const fitted = fittedField(problem, name);
    const rows = fieldRows(name, fitted);
    const size = isVector ? counted(widthOf(rows), "entry", "entries") : `${rows.length} × ${widthOf(rows)}`;
    return button(`Resize ${name} to ${size}`, () => session.editFields({ [name]: fitted }));
  };

  return html`<div class="matrix-field" data-field=${name} @dragover=${drop.over} @drop=${drop.drop}>
    <div class="matrix-heading">
      <span class="matrix-name">${math(name)}</span><span class="quiet">${meaning}</span>
    </div>
    <tropical-grid .name=${name} .rows=${rows} .notation=${session.notation} .marks=${session.marksOn(name)}
      .emptyText=${kindNamed(kind).startEmpty?.includes(name) ? "none" : undefined}
      .isVector=${isVector} .rowLabels=${rowLabels} .columnLabels=${labels}
      .fault=${isAtFault ? { ...error.where, messageId: errorMessageId } : undefined}
      .onEdit=${canEdit ? edit : undefined}
      .onPaste=${canEdit ? (at: Cell, text: string) => importInto(session, text, { field: name, at }) : undefined}
    ></tropical-grid>
    ${isAtFault ? errorMessage(error, canEdit && error.code === "shape-mismatch" && fitButton()) : nothing}
    ${meaningLine(session, name)}
    <div class="matrix-tools">
      ${canEdit ? sizeControls(session, problem, name, rows.length, widthOf(rows)) : nothing}
      ${copyMenu(session, { name, rows, labels, rowLabels })}
      ${
        canEdit && !kindNamed(kind).required.includes(name)
          ? button("Remove", () => session.editFields({ [name]: undefined }), `Remove ${name}`)
          : nothing
      }
    </div>
  </div>`;
}

/** `meanings` says in a few words what each field is. */
export function matrixEditor(
  session: Session,
  given: Problem,
  meanings: Record<string, string>,
): TemplateResult {
  const problem: Fields = { ...given };
  const names = Object.keys(shapesOf(problem));
  const absent = session.settings.readonly ? [] : names.filter((name) => !problem[name]);
  const add = (name: string) => session.editFields({ [name]: fittedField(problem, name) });
  return html`<div class="matrix-fields">${repeat(
    names.filter((name) => problem[name]),
    String,
    (name) => fieldEditor(session, problem, name, meanings[name] ?? ""),
  )}</div>
    ${
      absent.length > 0
        ? html`<div class="row additions">${absent.map((name) =>
            button(html`+ ${math(name)} ${meanings[name]}`, () => add(name), `Add ${name} ${meanings[name]}`),
          )}</div>`
        : nothing
    }`;
}
