import { html, nothing, type TemplateResult } from "lit";
import type { TropicalError } from "../../wasm/api/errors.ts";
import { button } from "./controls.ts";
import type { Session } from "./session.ts";

/** There is one error at a time, and the field at fault points to its message by this id. */
export const errorMessageId = "error-message";

export function errorMessage(error: TropicalError, remedy?: unknown): TemplateResult {
  return html`<div class="message error" part="error" role="alert">
    <p id=${errorMessageId}>${error.message}</p>${remedy || nothing}
  </div>`;
}

/** What just happened: how a file was read, or why it was not. */
export function noticeView(session: Session): TemplateResult {
  const { notice } = session.settings;
  return html`<div class="notices" role="status">${
    notice?.lines.length
      ? html`<div class="message notice ${notice.tone}" part="notice">
          <div>
            <p>${notice.lines.join(" ")}</p>
            ${notice.choices?.map(({ label, run }) => button(label, run))}
          </div>
          ${button("×", () => session.set({ notice: undefined }), "Dismiss the message")}
        </div>`
      : nothing
  }</div>`;
}
