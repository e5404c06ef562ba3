import { html, nothing, type TemplateResult } from "lit";
import type { PolynomialProblem, PolynomialResult } from "../../../wasm/api/kinds/polynomial.ts";
import { saveChartButton } from "../../components/charts/saving.ts";
import { button } from "../../components/controls.ts";
import { disclosure } from "../../components/disclosure.ts";
import { type LineField, lineEditor } from "../../components/editor/line.ts";
import type { Session, View } from "../../components/session.ts";
import { addStyles } from "../../components/styles/sheet.ts";
import { blocks, math } from "../../components/typeset.ts";
import css from "./polynomial.css";
import { polynomialWording } from "./wording.ts";
import {
  definitionTex,
  edgeTable,
  factorWords,
  idleWords,
  mainTable,
  type PolynomialCase,
} from "./words/answer.ts";
import { hasRoots } from "./words/terms.ts";
import "./picture.ts";

addStyles(css);

const mostRowsInView = 10;

const field: LineField = {
  name: "polynomial",
  label: "Polynomial in x, or in x and y",
  wraps: true,
  keys: [
    { face: "x", name: "The variable x", before: "x" },
    { face: "y", name: "The variable y", before: "y" },
    { face: "\\oplus", name: "Sum, or type +", before: " ⊕ " },
    { face: "x^{n}", name: "Power, or type ^", before: "^" },
    { face: "(\\;)", name: "Brackets", before: "(", after: ")" },
  ],
};

function editor(session: Session, { polynomial }: PolynomialProblem): TemplateResult {
  const { solved, error } = session;
  const read = solved?.problem.problem === "polynomial" && !session.settings.mode?.hidesAnswer;
  return html`${lineEditor(session, field, polynomial, error?.where.field === undefined ? undefined : error)}
    ${read ? html`<p class="formula as-read ${error ? "outdated" : ""}" tabindex="0">${math(definitionTex(solved as PolynomialCase))}</p>` : nothing}`;
}

async function saveTikz(solved: PolynomialCase, name: string): Promise<void> {
  const [{ tikzPicture }, { download }] = await Promise.all([
    import("../../export/latex/tikz.ts"),
    import("../../export/download.ts"),
  ]);
  for (const picture of polynomialWording.pictures?.(solved) ?? [])
    download(name, "application/x-tex", `${tikzPicture(picture)}\n`);
}

function answer(session: Session, solved: PolynomialCase): unknown {
  const { result, notation } = solved;
  const name = hasRoots(result) ? "tropical-roots" : "tropical-curve";
  const isShort = result.values.length <= mostRowsInView;
  const edges = () => (hasRoots(result) ? [] : edgeTable(result, notation));
  const lists = () => blocks([...(isShort ? [] : mainTable(solved)), ...edges()]);
  const label = hasRoots(result) ? "All roots" : isShort ? "Edges and rays" : "Vertices, edges and rays";
  return html`${blocks(factorWords(solved))}
    <figure part="chart">
      <tropical-polynomial-picture class="polynomial-picture" .session=${session} .solved=${solved}
        .isFixed=${session.settings.readonly}></tropical-polynomial-picture>
      <figcaption><span>${hasRoots(result) ? "A root has multiplicity 1" : "An edge has weight 1"} unless it is numbered.</span>
        <span>${saveChartButton(`${name}.svg`)}${button("Save as TikZ", () => saveTikz(solved, `${name}.tex`).catch((error) => session.complain(error)))}</span></figcaption>
    </figure>
    ${blocks([...idleWords(solved), ...(isShort ? mainTable(solved) : [])])}
    ${isShort && (hasRoots(result) || result.rays.length === 0) ? nothing : disclosure(session, label, async () => true, lists)}`;
}

export const polynomialView: View<PolynomialProblem, PolynomialResult> = {
  wording: polynomialWording,
  editor,
  answer,
  adopt: (_, { polynomial, semifield }) => ({
    problem: "polynomial",
    ...(semifield === "min-plus" && { semifield }),
    polynomial: typeof polynomial === "string" ? polynomial : "(-1)x^2 ⊕ 1xy ⊕ (-1)y^2 ⊕ 1x ⊕ 1y ⊕ 0",
  }),
};
