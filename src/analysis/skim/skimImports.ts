import { isScript, type Files } from '../../protocol/program';
import { wordsOf } from './tokens';

function skimFile(path: string, text: string): string[] {
  const words = wordsOf(path, text);
  return words.flatMap(({ type, value }, index) => {
    if (type !== 'StringLiteral' && type !== 'NoSubstitutionTemplate') return [];
    const back = (steps: number): string => words[index - steps]?.value ?? '';
    const isStatement = back(1) === 'from' || back(1) === 'import';
    const isCall = back(1) === '(' && ['import', 'require'].includes(back(2)) && back(3) !== '.';
    return isStatement || isCall ? value.slice(1, -1) : [];
  });
}

const lastSkimmed = new Map<string, { text: string; specifiers: string[] }>();

/** What the scripts import, for a page that cannot wait for the parser. A test holds it to `importsOf`. */
export function skimImports(files: Files): string[] {
  const all = Object.entries(files).flatMap(([path, text]) => {
    if (!isScript(path)) return [];
    // It is asked at each run, and most files have not changed.
    let last = lastSkimmed.get(path);
    if (last?.text !== text) lastSkimmed.set(path, (last = { text, specifiers: skimFile(path, text) }));
    return last.specifiers;
  });
  return [...new Set(all)];
}
