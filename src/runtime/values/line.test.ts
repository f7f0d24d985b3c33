import { expect, it } from 'vitest';
import { createSay } from '../../protocol/sentences/say';
import { inEnglish } from '../../protocol/sentences/inEnglish';
import { parseAndSay } from '../../protocol/sentences/schema';
import { ValueSchema } from '../../protocol/value';
import { cut } from './line';
import { snapshot } from './snapshot';

const inGerman = createSay({
  'value.moreEntries': '… {count} weitere',
  'value.moreCharacters': '… ({count} Zeichen)',
});
const shown = (value: unknown, say = inGerman) => parseAndSay(ValueSchema, value, say).output;

it('translates our words inside a value at any depth, and never the same words in the data', () => {
  const value = snapshot({ note: '… 9 more', ids: [1, 2, 3, 4] }, { maxValues: 3 });
  expect(shown(value)).toMatchObject({
    text: "{ note: '… 9 more', ids: [1, 2, 3, … 1 weitere] }",
    entries: [{}, { value: { text: '[1, 2, 3, … 1 weitere]' } }],
  });
  expect(shown(value, inEnglish)).toMatchObject({ text: value.text });
  expect(shown(snapshot('x'.repeat(2003)))).toMatchObject({ text: `'${'x'.repeat(2000)}… (3 Zeichen)'` });
});

it('cuts a line before a fact that does not fit', () => {
  const list = snapshot([1, 2, 3], { maxValues: 2 });
  expect([9, 15, 16].map((length) => cut(list, length).text)).toEqual([
    '[1, 2, …',
    '[1, 2, … 1 more…',
    '[1, 2, … 1 more]',
  ]);
});
