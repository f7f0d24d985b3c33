import type { Completion } from '@codemirror/autocomplete';

const words = (list: string): string[] => list.trim().split(/\s+/);
const options = (names: string[], boost = 0): Completion[] =>
  [...new Set(names)].map((label) => ({ label, boost }));

const KEYWORDS =
  words(`async await break case catch class const continue default delete else export extends false
  finally for from function import instanceof let new null return switch this throw true try typeof undefined
  while yield`);

// A list, because the page's own `window` holds much that the frame's does not.
const GLOBALS =
  words(`AbortController Array Boolean Date Error FormData JSON Map Math Number Object Promise RegExp
  Response Set String Symbol URL URLSearchParams WebSocket clearInterval clearTimeout console document
  encodeURIComponent fetch navigator parseFloat parseInt setInterval setTimeout structuredClone window`);

export const KEYWORDS_AND_GLOBALS = options([...KEYWORDS, ...GLOBALS], -1);

function propertiesOf(value: object | null): string[] {
  if (value === null || value === Object.prototype || value === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(value).filter((name) => /^(?!constructor$)[a-z][\w$]*$/i.test(name));
  return [...own, ...propertiesOf(Object.getPrototypeOf(value) as object | null)];
}

const COMMON_MEMBERS = options(
  words(`at catch concat endsWith entries every filter finally find findIndex flatMap forEach includes indexOf join
    json keys length map push reduce replace slice some sort split startsWith then toFixed toLowerCase toSorted
    toUpperCase trim values`),
);

/** The members of a built-in. For anything else: the properties that `text` mentions, and the usual methods. */
export function javascriptMembers(receiver: string, text: string): Completion[] {
  const value: unknown = GLOBALS.includes(receiver) && Reflect.get(globalThis, receiver);
  if (value) return options(receiver === 'window' ? GLOBALS : propertiesOf(value));
  const mentioned = text.match(/(?<=[\w$)\]?]\.)[a-z_$][\w$]*|\b[a-z_$][\w$]*(?=:)/gi) ?? [];
  return [...COMMON_MEMBERS, ...options(mentioned, 1)];
}
