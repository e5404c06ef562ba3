// Saves the workbench's draft as it changes, and brings it back.

import type { Problem } from "../../../wasm/api/kinds/index.ts";
import type { Draft, Session } from "../../components/session.ts";
import type { Example } from "../../kinds/example.ts";
import { largeDrafts } from "./large-drafts.ts";
import { draftOf, keyOf, listStored, readStored, type Stored, storageFault } from "./records.ts";
import { isLarge, recallTab, Work } from "./work.ts";

/** A large draft is saved in a pause of the typing, in milliseconds. */
const pause = 700;

function isExample({ problem }: Draft, examples: readonly Example[]): boolean {
  const sameTitle = examples.find((example) => example.problem.title === problem?.title);
  return sameTitle !== undefined && JSON.stringify(sameTitle.problem) === JSON.stringify(problem);
}

export class Keeper {
  /** Undo and redo may cross from one piece of work to another. */
  readonly #works = new WeakMap<Draft, Work>();
  /** The last draft of each piece that needs no saving: it is saved, or can be had again from where it came. */
  readonly #settled = new WeakMap<Work, Draft>();
  /** Problems that came by link, and are kept by the address. */
  readonly #visited = new WeakSet<Draft>();
  /** Set once they have loaded. One that is only looked at is not saved. */
  examples: readonly Example[] = [];
  #work = new Work();
  #waiting: { save(): void; timer: number } | undefined;
  #writes = 0;

  constructor(private readonly session: Session) {
    session.addEventListener("edit", () => this.#onEdit());
    addEventListener("storage", ({ key }) => key === keyOf(this.#work.id) && this.#defend());
    document.addEventListener("visibilitychange", () => this.flush());
    addEventListener("beforeunload", (event) => {
      this.flush();
      if (this.#writes > 0) event.preventDefault();
    });
  }

  /** The id of the record that is on show, if it has one. */
  get currentId(): string {
    return this.#work.id;
  }

  /** Turns to another piece of work. That can be undone, unless it is the first. */
  begin(draft: Draft, work = new Work()): void {
    this.#works.set(draft, work);
    const { problem, text } = this.session.draft;
    this.session.set({ editor: draft.text === undefined ? this.session.settings.editor : "text" });
    if (problem === undefined && text === undefined) this.session.open(draft);
    else this.session.edit(draft);
  }

  /** As `begin`, for a draft that needs saving only once it is changed. */
  show(draft: Draft, work = new Work()): void {
    this.#settled.set(work, draft);
    this.begin(draft, work);
  }

  /** Shows a problem and leaves all that is stored alone, even what this tab would reload. */
  visit(draft: Draft): void {
    this.#visited.add(draft);
    this.show(draft);
  }

  async open({ id, record, fault }: Stored): Promise<void> {
    if (!record) throw fault;
    this.flush();
    this.show(await draftOf(id, record), new Work(id, record));
    this.#defend();
  }

  /** Shows this tab's work, or else the latest of any tab, or else `fallback`. */
  async restore(fallback: () => Promise<Problem>): Promise<void> {
    const faults: unknown[] = [];
    const { draft } = this.session;
    try {
      const [all, tab] = [listStored(), recallTab()];
      faults.push(...(tab?.record ? [readStored(tab.id)] : all).flatMap((stored) => stored?.fault ?? []));
      // A large draft is stored once, so it has to be opened in the revision that is stored.
      const own = tab?.record?.large ? readStored(tab.id) : tab;
      const chosen = [own, ...all].find((stored) => stored?.record);
      if (chosen) await this.open(chosen);
    } catch (error) {
      faults.push(error);
    }
    const problem = this.session.draft === draft && (await fallback());
    if (problem && this.session.draft === draft) this.show({ problem });
    if (faults.length > 0) this.report(...faults);
  }

  report(...errors: unknown[]): void {
    const lines = [...new Set(errors.map((error) => storageFault(error).message))];
    this.session.set({ notice: { tone: "error", lines } });
  }

  #workOf(draft: Draft): Work {
    const known = this.#works.get(draft);
    if (known) return known;
    const work = draft.isRevision || draft.text !== undefined ? this.#work : new Work();
    if (work !== this.#work && isExample(draft, this.examples)) this.#settled.set(work, draft);
    this.#works.set(draft, work);
    return work;
  }

  #onEdit(): void {
    const { draft } = this.session;
    const work = this.#workOf(draft);
    if (work !== this.#work) this.flush();
    clearTimeout(this.#waiting?.timer);
    this.#waiting = undefined;
    this.#work = work;
    const save = () => {
      this.#settled.set(work, draft);
      this.#track(work, draft, () => work.save(draft));
    };
    if (this.#settled.get(work) === draft) {
      if (!this.#visited.has(draft)) work.noteInTab(draft);
    } else if (!isLarge(draft)) save();
    else {
      largeDrafts.prepare();
      this.#waiting = { save, timer: window.setTimeout(() => this.flush(), pause) };
    }
  }

  /** Saves a large draft now that was waiting for a pause. */
  flush(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    clearTimeout(waiting?.timer);
    waiting?.save();
  }

  /** Keeps what this tab shows, if another tab has gone on from the same record. */
  #defend(): void {
    const work = this.#work;
    const draft = this.#settled.get(work);
    if (draft && work.isOvertaken) this.#track(work, draft, () => work.rescue(draft));
  }

  async #track(work: Work, draft: Draft, write: () => Promise<void>): Promise<void> {
    const large = Number(isLarge(draft));
    this.#writes += large;
    try {
      const written = write();
      work.noteInTab(draft);
      await written;
    } catch (error) {
      this.#settled.delete(work);
      if (work === this.#work) new Work().noteInTab(draft);
      this.report(error);
    } finally {
      this.#writes -= large;
    }
  }
}

let keeper: Keeper | undefined;

/** The app has one workbench, and so one keeper. */
export function keeperOf(session: Session): Keeper {
  keeper ??= new Keeper(session);
  return keeper;
}
