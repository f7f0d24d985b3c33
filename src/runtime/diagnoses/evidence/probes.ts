import { escapeRegExp } from './Source';

/** A pattern for a variable, or a path such as `fx.delay`, that is no part of a longer name. */
export const named = (name: string): string => `(?<![\\w$]|[\\w$)]\\.)${escapeRegExp(name)}(?![\\w$])`;

/** Whether the code asks if `name` exists, or has something to use in its place. */
export function isProbed(name: string, code: string): boolean {
  const it = named(name);
  return new RegExp(
    `(typeof\\s+|!|if\\s*\\(\\s*)${it}(?!\\s*[(.])|${it}\\s*(\\?|&&|\\|\\||[=!]=|=(?!>))`,
  ).test(code);
}
