// Each JavaScript engine has its own words for the same fault.

/** Firefox throws an `InternalError`. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');

/** WebKit adds the whole call, as it was compiled, to "x is not a function". */
export const withoutCall = (text: string): string => text.replace(/(is not a function)\. \(In '.*\)$/s, '$1');
