// Each JavaScript engine has its own words for the same fault.

/** Firefox throws an `InternalError`. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');

const READ_OF_NOTHING = [
  /reading '([\w$]+)'/,
  /can't access property "([\w$]+)"/,
  /(?:undefined|null) is not an object \(evaluating '.*\.([\w$]+)'\)/,
];

/** The property that an error's text says was read from `undefined` or `null`. */
export const propertyReadIn = (text: string): string | undefined =>
  READ_OF_NOTHING.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);

/** WebKit adds the whole call, as it was compiled, to "x is not a function". */
export const withoutCall = (text: string): string => text.replace(/(is not a function)\. \(In '.*\)$/s, '$1');
