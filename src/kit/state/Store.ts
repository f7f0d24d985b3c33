/** State that is replaced, never changed in place, and that components follow with `useStore`. */
export class Store<State extends object> {
  private readonly listeners = new Set<() => void>();
  state: State;

  /** `initial` is also what the server rendered. */
  constructor(readonly initial: State) {
    this.state = initial;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  set(change: Partial<State>): void {
    const keys = Object.keys(change) as (keyof State)[];
    if (keys.every((key) => Object.is(change[key], this.state[key]))) return;
    this.state = { ...this.state, ...change };
    this.listeners.forEach((listener) => listener());
  }
}
