import type { ReactiveController, ReactiveElement } from "lit";

/** More rows than this make no picture and no handout, so only those in view are taken. */
export const mostRowsUnrolled = 2000;

/** Redraws its host for the printer, which does not wait for Lit's next update. */
export class Printing implements ReactiveController {
  isOn = false;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  handleEvent({ type }: Event): void {
    this.isOn = type === "beforeprint";
    this.host.requestUpdate();
    Reflect.get(this.host, "performUpdate").call(this.host);
  }

  hostConnected(): void {
    addEventListener("beforeprint", this);
    addEventListener("afterprint", this);
  }

  hostDisconnected(): void {
    removeEventListener("beforeprint", this);
    removeEventListener("afterprint", this);
  }
}
