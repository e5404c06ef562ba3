// A worksheet and its key, each a page of its own to print.

import { html, nothing, type TemplateResult } from "lit";
import { button } from "../../components/controls.ts";
import { figureView } from "../../components/derivation/figure.ts";
import { solver } from "../../components/solver.ts";
import { blocks, math, phrase } from "../../components/typeset.ts";
import { download } from "../../export/download.ts";
import { mathsOf } from "../../export/outline.ts";
import { allTopics } from "../../kinds/catalogue.ts";
import type { Notation } from "../../report/notation.ts";
import type { StepReport } from "../../report/report.ts";
import { codeOf, orderOf } from "../../teach/exercise/generator/order.ts";
import { statementView } from "../../teach/exercise/view/statement.ts";
import type { Page } from "../app.ts";
import { frameIn } from "../frame.ts";
import { addresses, variantCount } from "./addresses.ts";
import { type WorkedVariant, workedVariants } from "./worked.ts";
import { keyLatex, worksheetLatex } from "./worksheet-latex.ts";

function variantView(variant: WorkedVariant, index: number): TemplateResult {
  const { name, task } = variant.order.topic;
  return html`<article class="variant">
    <div class="section-heading"><h3>Variant ${index + 1}. <span>${name}</span></h3><p class="name-line">Name:</p></div>
    <p>Work in max-plus. ${phrase(task)}</p>
    ${statementView(variant)}
  </article>`;
}

function stepView(step: StepReport, notation: Notation): TemplateResult {
  return html`<li class="step">
    <div class="step-heading">
      <p class="step-title">${phrase(step.title)}</p>${step.basis ? html`<span class="quiet">${step.basis}</span>` : nothing}
    </div>
    <p class="why">${phrase(step.why)}</p>
    <div class="step-maths">${mathsOf(step).map((part) =>
      typeof part === "string" ? html`<p class="formula">${math(part)}</p>` : figureView(part, notation),
    )}</div>
  </li>`;
}

function keyView(variant: WorkedVariant, index: number): TemplateResult {
  const { order, report } = variant;
  return html`<article class="variant worked">
    <div class="section-heading">
      <h3>Key to variant ${index + 1}</h3><a class="quiet" href=${addresses.exercise(order)}>${codeOf(order)}</a>
    </div>
    ${statementView(variant)}
    <div class="prose"><p><b>${phrase(report.headline)}.</b></p>${blocks(report.answer)}</div>
    <ol class="steps">${report.steps.map((step) => stepView(step, report.notation))}</ol>
  </article>`;
}

const sheets = {
  worksheet: { title: "Worksheet", view: variantView, latex: worksheetLatex, other: "key" },
  key: { title: "Worked key", view: keyView, latex: keyLatex, other: "worksheet" },
} as const;

export function sheetPage(which: keyof typeof sheets): Page {
  const { title, view, latex, other } = sheets[which];
  return async (container, parameters, app) => {
    const order = orderOf(parameters.get(which) ?? "", await allTopics());
    const count = variantCount(parameters.get("variants"));
    const variants = await workedVariants(solver, order, count, app.session.settings.display);
    const save = () =>
      download(`${order.topic.id}-${order.seed}-${which}.tex`, "application/x-tex", latex(variants));
    if (container.isConnected) document.title = `${title}: ${order.topic.name}`;
    frameIn(container)(html`<div class="teaching paper">
      <div class="section-heading on-screen">
        <h2>${title}</h2>
        <div class="row">
          <a href=${addresses.setUp(order, count)}>Change</a>
          <a href=${addresses[other](order, count)}>${sheets[other].title}</a>
          ${button("Save as LaTeX", save)}
          <button type="button" class="primary" @click=${() => print()}>Print</button>
        </div>
      </div>
      ${variants.map(view)}
    </div>`);
    return undefined;
  };
}
