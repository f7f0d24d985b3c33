/** The global through which compiled code passes each value that it yields. */
export const YIELD_MARK = '__kmYield';

export type YieldMark = <Value>(
  value: Value,
  file: string,
  line: number,
  within: string,
  delegates: boolean,
) => Value;
