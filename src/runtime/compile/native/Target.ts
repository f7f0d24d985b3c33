/** What an import leads to in a downloaded project. */
export interface Target {
  /** `value` is JSON, a style sheet, a picture or text, which Vite gives as a default export. */
  kind: 'module' | 'commonJs' | 'library' | 'value';
  /** The file's path. */
  file: string;
  /** Whether a native import of this name would find it. */
  has(name: string): boolean;
}

/** What the bundler knows about the place of one script. */
export interface Surroundings {
  find(specifier: string): Promise<Target | undefined>;
  /** The files inside a folder. */
  pathsIn(folder: string): string[];
  /** Where `interop.js` is. */
  interop: string;
}
