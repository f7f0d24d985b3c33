import type { Sentences } from './say';

const PLACEHOLDER = /\{(\w+)\}/g;

const escape = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/**
 * Translates the texts of a check, which reach the page in English with their values filled in. The check itself is
 * never changed, so no translation can change a verdict.
 */
export function createSayAuthored(translations: Sentences): (text: string) => string {
  const patterns = Object.entries(translations)
    .map(([english, translation]) => {
      const pieces = english.split(PLACEHOLDER);
      const fixed = pieces.filter((_, index) => index % 2 === 0);
      const names = pieces.filter((_, index) => index % 2 === 1);
      return {
        translation,
        names,
        weight: fixed.join('').length,
        form: new RegExp(`^${fixed.map(escape).join('([^]*?)')}$`),
      };
    })
    // Of two that fit, the one with more fixed words is the one that was meant.
    .filter(({ names, weight }) => names.length > 0 && weight > 0)
    .sort((a, b) => b.weight - a.weight);

  return function sayAuthored(text: string): string {
    if (Object.hasOwn(translations, text)) return translations[text] ?? text;
    for (const { translation, names, form } of patterns) {
      const values = form.exec(text)?.slice(1);
      if (!values) continue;
      return translation.replace(PLACEHOLDER, (whole, name: string) =>
        sayAuthored(values[names.indexOf(name)] ?? whole),
      );
    }
    return text;
  };
}
