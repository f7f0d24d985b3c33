import type { FactValue, Words } from './fact';

export type Sentences = Readonly<Record<string, string>>;
export type Say = (words: Words) => string;

/** Puts facts into one language. `sayAuthored` translates a check's own texts. */
export function createSay(sentences: Sentences, sayAuthored = (text: string): string => text): Say {
  function say(words: FactValue): string {
    if (typeof words !== 'object') return String(words);
    if (Array.isArray(words)) return words.map(say).join(sentences['list.separator'] ?? ', ');
    if ('authored' in words) return sayAuthored(words.authored);
    if ('parts' in words) return words.parts.map(say).join('');
    const { id, values } = words;
    const sentence = (Object.hasOwn(sentences, id) && sentences[id]) || id;
    // One pass, so that braces in the reader's own text stay as they are.
    return sentence.replace(/\{(\w+)\}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? say(values[name] ?? '') : whole,
    );
  }
  return say;
}
