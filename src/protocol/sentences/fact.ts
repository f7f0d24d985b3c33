import type { SENTENCES } from './catalogue';

/** Something that a frame has to tell the reader. The page has the sentence for it, in the page's language. */
export interface Fact {
  id: string;
  values: Record<string, FactValue>;
}

/** Text from a lesson's check.js, in English. The page may have a translation. */
export interface Authored {
  authored: string;
}

/** Pieces with nothing between them: code with words inside it, or whole sentences in a row. Never one sentence. */
export interface Joined {
  parts: Words[];
}

/** A plain string is never translated: it is the program's own text, or a library's. */
export type Words = string | Fact | Authored | Joined;

/** The items of a list are joined by the language's separator. */
export type FactValue = Words | number | Words[];

export type SentenceId = keyof typeof SENTENCES;

type Placeholders<Sentence> = Sentence extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${string}${' ' | '{'}${string}` | '' ? never : Name) | Placeholders<Rest>
  : never;

export type ValuesOf<Id extends SentenceId> = Record<Placeholders<(typeof SENTENCES)[Id]>, FactValue>;

/** TypeScript holds the id to the catalogue, and the values to that sentence's placeholders. */
export const fact = <Id extends SentenceId>(
  id: Id,
  ...[values]: keyof ValuesOf<Id> extends never ? [] : [ValuesOf<Id>]
): Fact => ({ id, values: values ?? {} });
