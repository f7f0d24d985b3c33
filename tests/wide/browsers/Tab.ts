/** What the tests need of a browser. Playwright drives only its own patched Firefox and WebKit, not the real ones. */
export interface Tab {
  goto(url: string): Promise<void>;
  /** Calls a function in the page, and waits for its result. Both its arguments and its result are JSON. */
  evaluate<Args extends unknown[], Result>(
    script: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>>;
  /** Clicks the middle of an element with the real pointer, and presses real keys. */
  typeInto(selector: string, keys: string): Promise<void>;
  chooseFile(selector: string, path: string): Promise<void>;
  /** Ends the browser, and all that was started for it. */
  close(): Promise<void>;
}
