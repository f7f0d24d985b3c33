import { keyOf } from '../../../analysis/syntax/nodes';
import { defineDiagnosis } from '../diagnosis';
import { Fate, fateOf } from '../evidence/code/Follower';
import { pathOf } from '../evidence/code/names';

const TAKERS = 'forEach|map|then|catch|finally|setTimeout|setInterval';

/** Spares right programs the parsing: one of those must be followed by a generator, or by the name of one. */
function mayHoldOne(text: string): boolean {
  const generators = text.matchAll(/(?:(\w+)\s*=\s*)?function\s*\*\s*(\w*)/g);
  const names = [...generators].map(([, held, own]) => `|${held || own || '\\*'}\\b`).join('');
  return names !== '' && new RegExp(`(${TAKERS})\\(\\s*(function\\s*\\*${names})`).test(text);
}

export const generatorAsCallback = defineDiagnosis({
  id: 'generator-as-callback',
  topic: 'generators',

  // Such a generator never starts, so there is nothing to see while the program runs.
  watch({ tracing, source, report }) {
    let hasLooked = false;
    tracing.observe({
      runStarted() {
        if (hasLooked) return;
        hasLooked = true;
        for (const code of source.filesWith(mayHoldOne)) {
          for (const { callee, arguments: given } of code.script.all('CallExpression')) {
            const taker = keyOf(callee) ?? pathOf(callee) ?? '';
            const callback = TAKERS.split('|').includes(taker) && given[0];
            if (!callback) continue;
            const value = code.valueOf(callback);
            // A `forEach` of the program's own may know how to run a generator.
            if (value.kind !== 'function' || !value.node.generator) continue;
            if (
              code.valueOf(callee).kind === 'function' ||
              fateOf(code, callback, ['function']) > Fate.dropped
            )
              continue;
            const form = taker === 'forEach' || taker === 'map' ? 'list' : 'later';
            report({ form, values: { taker }, location: code.script.locate(callback) });
          }
        }
      },
    });
  },
});
