// The kinds' guides in the editor: the list of questions, and what a cell means.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { vectorFields } from "../../../wasm/api/fields.ts";
import type { ProblemKind } from "../../../wasm/api/kinds/index.ts";
import { groups } from "../guide.ts";
import type { Session } from "../session.ts";
import { whenLoaded } from "../when-loaded.ts";
import { type Fields, fieldRows, shapesOf } from "./shapes.ts";

/** The kinds by their questions, in groups, once all guides are here. An open list gives their names too. */
export function questionOptions(session: Session, chosen: ProblemKind): unknown {
  const kinds = Object.entries(session.kinds).map(([id, kind]) => ({
    id,
    name: kind.shortName ?? kind.name,
    guide: whenLoaded(session, kind.guide),
  }));
  if (kinds.some(({ guide }) => !guide)) return undefined;
  return Object.entries(groups).map(
    ([group, heading]) =>
      html`<optgroup label=${heading}>${kinds
        .filter(({ guide }) => guide?.group === group)
        .map(
          ({ id, name, guide }) =>
            html`<option value=${id} .selected=${live(id === chosen)}>${guide?.question}${id === chosen ? "" : ` · ${name}`}</option>`,
        )}</optgroup>`,
  );
}

type Place = [row: number, column: number];

const placeOf = (cell: string) => cell.split(",").map(Number) as Place;

/** The visited cell if it is still there, or else a telling one: off the diagonal, and not empty. */
function sampleOf(rows: readonly (readonly unknown[])[], visited: string | undefined): Place {
  const [row, column] = placeOf(visited ?? "-1,-1");
  if (rows[row]?.[column] !== undefined) return [row, column];
  const filled = rows[0]?.findIndex((entry, index) => index > 0 && entry !== null) ?? 0;
  return [0, Math.max(0, filled)];
}

/** The entry as the grid shows it, and nothing for the semifield's zero. */
function entryOf({ notation }: Session, value: unknown): string | undefined {
  const text = String(value ?? "")
    .replace(/^\+|(?<=inf)inity$/gi, "")
    .toLowerCase();
  return text === "" || notation.isZero(text) ? undefined : notation.text(text);
}

export function meaningView(session: Session, ownField?: string): unknown {
  const { editable, notation, error, settings } = session;
  if (!editable || settings.editor === "text") return nothing;
  const { problem } = editable;
  const [field, visited] = ownField
    ? [ownField, settings.visited.get(ownField)]
    : ([...settings.visited].at(-1) ?? [""]);
  const isMatrix = Object.hasOwn(shapesOf({ ...problem }), field);
  const meaning = whenLoaded(session, session.kinds[problem.problem].guide)?.meaning;
  if (!meaning || (isMatrix && !ownField && settings.introduce)) return nothing;

  const given = (problem as unknown as Fields)[field];
  if (isMatrix && !given) return nothing;
  const rows = isMatrix ? fieldRows(field, given) : [];
  const [down, across] = isMatrix ? sampleOf(rows, visited) : placeOf(visited ?? "");
  const isVector = isMatrix && vectorFields.includes(field);
  const [row, column] = isVector ? [across + 1, 1] : [down + 1, across + 1];
  const entry = entryOf(session, rows[down]?.[across]);
  const words = error ? "" : meaning({ problem, notation, field, row, column, entry });
  const place = isVector ? `Entry ${row}` : `Row ${row}, column ${column}`;
  return words === undefined
    ? nothing
    : html`<p class="meaning quiet" part="meaning" aria-live="polite">${
        words && isMatrix ? html`<span>${place}${ownField ? "" : ` of ${field}`}:</span> ` : nothing
      }<span>${words}</span></p>`;
}
