import { html, nothing, type TemplateResult } from "lit";
import type { Session } from "./session.ts";

const opened = new WeakMap<Session, Map<string, unknown>>();

/** A closed section whose code loads when it is first opened, and which costs nothing while it is closed. */
export function disclosure<Module>(
  session: Session,
  label: string,
  load: () => Promise<Module>,
  render: (module: Module) => unknown,
): TemplateResult {
  const modules = opened.get(session) ?? new Map<string, unknown>();
  opened.set(session, modules);
  const onToggle = async (event: Event) => {
    const details = event.target as HTMLDetailsElement;
    try {
      const module = details.open ? await load() : undefined;
      if (details.open) modules.set(label, module);
      else modules.delete(label);
      session.notify();
    } catch (error) {
      details.open = false;
      session.complain(error);
    }
  };
  const module = modules.get(label) as Module | undefined;
  return html`<details class="disclosure" part="disclosure" .open=${module !== undefined} @toggle=${onToggle}>
    <summary>${label}</summary>${module === undefined ? nothing : render(module)}
  </details>`;
}
