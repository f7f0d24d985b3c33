/** A word, or an API name such as `put.resolve`, `@@end`, `dva-loading` or `dva/router`. Chinese goes by character. */
const NAME = /\p{sc=Han}|@{0,2}[\w$\u00c0-\u024f]+(?:[./-][\w$]+)*/gu;

/** What was typed, with API names kept whole. */
export const namesIn = (text: string): string[] => text.normalize('NFKC').match(NAME) ?? [];

export const wordsIn = (text: string): string[] =>
  namesIn(text).flatMap((name) => name.split(/[@./-]+/).filter(Boolean));

/** Every way to find a text: `effects.put.resolve` by `put.resolve`, and `takeLatest` by `latest` too. */
export function termsIn(text: string): string[] {
  return namesIn(text).flatMap((name) => {
    if (/^\w?[a-z]*$/.test(name)) return name;
    const tails = [...name.matchAll(/[./-]/g)].map(({ index }) => name.slice(index + 1));
    const words = wordsIn(name);
    const humps = words.flatMap((word) => word.split(/(?<=[a-z])(?=[A-Z])|_/));
    return [...new Set([name, ...tails, ...words, ...humps])].filter(Boolean);
  });
}
