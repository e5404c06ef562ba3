const depth = 200;

/** Undo and redo over immutable states. */
export class History<State> {
  #past: State[] = [];
  #future: State[] = [];
  #run: string | undefined;

  constructor(public present: State) {}

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Successive changes with the same `run`, such as keystrokes in one cell, are undone together. */
  push(state: State, run?: string): void {
    if (run === undefined || run !== this.#run) this.#past = [...this.#past.slice(1 - depth), this.present];
    this.#future = [];
    this.#run = run;
    this.present = state;
  }

  undo(): void {
    this.#move(this.#past, this.#future);
  }

  redo(): void {
    this.#move(this.#future, this.#past);
  }

  #move(from: State[], to: State[]): void {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.present);
    this.#run = undefined;
    this.present = state;
  }
}
