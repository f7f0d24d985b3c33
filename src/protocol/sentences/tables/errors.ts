/** Faults in a program’s text, imports and style sheets. */
export const ERRORS = {
  'import.libraryLacks': '{file}:{line}: {problem}',
} as const;
