// The calculator's named scalars, vectors and matrices.

import { html, nothing, type TemplateResult } from "lit";
import { TropicalError } from "../../../wasm/api/errors.ts";
import type { Scalar } from "../../../wasm/api/problems.ts";
import { button } from "../../components/controls.ts";
import { copyMenu } from "../../components/copying.ts";
import type { Cell } from "../../components/editor/grid.ts";
import { sizeStepper } from "../../components/editor/matrix-fields.ts";
import {
  type Fields,
  fitted,
  type Rows,
  rowsOf,
  widthOf,
  withBlock,
} from "../../components/editor/shapes.ts";
import { valueIn } from "../../components/light-element.ts";
import { errorMessage, errorMessageId } from "../../components/messages.ts";
import type { Session } from "../../components/session.ts";
import { neutralElements } from "../../report/notation.ts";

const isFlat = (value: unknown) =>
  value instanceof Float64Array ||
  (Array.isArray(value) && !value.some((item) => item && typeof item === "object"));

/** A vector is a column here, as it is in the line. */
function variableRows(value: unknown): Rows {
  const rows = rowsOf(value);
  return isFlat(value) ? rows.flat().map((entry) => [entry]) : rows;
}

function variableValue(rows: Rows): unknown {
  if (widthOf(rows) > 1) return rows;
  return rows.length > 1 ? rows.flat() : (rows[0]?.[0] ?? null);
}

class Variables {
  constructor(
    readonly session: Session,
    readonly values: Fields,
  ) {}

  get one(): Scalar {
    return neutralElements[this.session.notation.semifield].one;
  }

  set(name: string, rows: Rows, run?: string): void {
    this.session.editFields({ variables: { ...this.values, [name]: variableValue(rows) } }, run);
  }

  remove(name: string): void {
    const kept = Object.entries(this.values).filter(([each]) => each !== name);
    this.session.editFields({ variables: Object.fromEntries(kept) });
  }

  rename(name: string, wanted: string): void {
    if (wanted === name || wanted === "") return;
    if (Object.hasOwn(this.values, wanted)) {
      this.session.set({ notice: { tone: "error", lines: [`There is a variable “${wanted}” already.`] } });
      return;
    }
    const renamed = Object.entries(this.values).map(([each, value]) => [
      each === name ? wanted : each,
      value,
    ]);
    this.session.editFields({ variables: Object.fromEntries(renamed) });
  }

  /** A new variable fits the first matrix, and takes the first of these letters that is free. */
  add(letters: string, shape: (order: number) => [rows: number, columns: number]): void {
    const order = Object.values(this.values)
      .map((value) => widthOf(variableRows(value)))
      .find((width) => width > 1);
    const names = [...letters, ...Object.keys(this.values).map((_, index) => `${letters[0]}${index + 1}`)];
    const name = names.find((each) => !Object.hasOwn(this.values, each)) as string;
    this.set(name, fitted([], ...shape(order ?? 3), this.one));
  }

  /** A bare matrix goes into the variable from a cell on; named ones become variables of their own. */
  async paste(name: string, { row, column }: Cell, text: string): Promise<void> {
    const { session } = this;
    const { readInto, semifieldChange } = await import("../../components/editor/importing-input.ts");
    const current = session.editable?.problem;
    const isNamed = /^[^\S\n]*\p{L}[\p{L}\d_]*\s*=/mu.test(text);
    const options = {
      partial: true,
      usual: current?.semifield,
      ...(isNamed && { problem: "expression" as const }),
    };
    await readInto(session, text, options, (reading) => {
      const pasted: Fields = { ...reading.problem };
      const change = semifieldChange(current, reading);
      const values = (change.variables ?? this.values) as Fields;
      if (reading.problem.problem === "expression") {
        session.editFields({ ...pasted, variables: { ...values, ...reading.problem.variables } });
      } else if (pasted.A === undefined) {
        throw new TropicalError("empty-matrix", "It holds no matrix.");
      } else {
        const rows = withBlock(variableRows(values[name]), row, column, rowsOf(pasted.A));
        session.editFields({ ...change, variables: { ...values, [name]: variableValue(rows) } });
      }
      return [];
    });
  }
}

function toolsView(variables: Variables, name: string, rows: Rows): TemplateResult {
  const resize = (height: number, width: number) =>
    variables.set(name, fitted(rows, height, width, variables.one));
  const width = widthOf(rows);
  return html`${sizeStepper(`rows of ${name}`, rows.length, (wanted) => resize(wanted, width))}
    <span aria-hidden="true">×</span>
    ${sizeStepper(`columns of ${name}`, width, (wanted) => resize(rows.length, wanted))}`;
}

function variableView(variables: Variables, name: string): TemplateResult {
  const { session } = variables;
  const { error } = session;
  const rows = variableRows(variables.values[name]);
  const canEdit = !session.settings.readonly;
  const isAtFault = error?.where.field === name;
  const isScalar = rows.length === 1 && widthOf(rows) === 1;
  const fault = isAtFault && error.code !== "bad-name" && { ...(isScalar && { row: 1 }), ...error.where };
  const edit = ({ row, column }: Cell, value: Scalar) =>
    variables.set(name, withBlock(rows, row, column, [[value]]), `${name} ${row} ${column}`);

  return html`<div class="matrix-field variable" data-field=${name}>
    <div class="matrix-heading">
      <input class="variable-name" aria-label="Name of ${name}" autocomplete="off" autocapitalize="off" spellcheck="false"
        size=${Math.min(14, name.length + 1)} ?readonly=${!canEdit} .value=${name} aria-invalid=${isAtFault && !fault}
        @change=${(event: Event) => {
          const wanted = valueIn(event).trim();
          (event.target as HTMLInputElement).value = name;
          variables.rename(name, wanted);
        }}>
      <span class="matrix-tools">
        ${copyMenu(session, { name, rows })}
        ${canEdit ? button("Remove", () => variables.remove(name), `Remove ${name}`) : nothing}
      </span>
    </div>
    <tropical-grid .name=${name} .rows=${rows} .notation=${session.notation} .marks=${session.marksOn(name)}
      .fault=${fault ? { ...fault, messageId: errorMessageId } : undefined}
      .onEdit=${canEdit ? edit : undefined}
      .onPaste=${canEdit ? (at: Cell, text: string) => variables.paste(name, at, text).catch((error) => variables.session.complain(error)) : undefined}
    ></tropical-grid>
    ${isAtFault ? errorMessage(error) : nothing}
    ${canEdit ? html`<div class="matrix-tools">${toolsView(variables, name, rows)}</div>` : nothing}
  </div>`;
}

export function variablesEditor(session: Session, values: Fields): TemplateResult {
  const variables = new Variables(session, values);
  const additions = html`<div class="row additions">
    ${button("+ Matrix", () => variables.add("ABCDEFGH", (n) => [n, n]), "Add a matrix")}
    ${button("+ Vector", () => variables.add("xybdpquv", (n) => [n, 1]), "Add a vector")}
    ${button("+ Scalar", () => variables.add("acknst", () => [1, 1]), "Add a scalar")}
  </div>`;
  return html`<div class="matrix-fields">${Object.keys(values).map((name) => variableView(variables, name))}</div>
    ${session.settings.readonly ? nothing : additions}`;
}
