import { expect, it } from 'vitest';
import { DIAGNOSIS_IDS } from '../../protocol/diagnosis';
import { DIAGNOSES } from './list';

it('has one diagnosis for each id of the protocol', () => {
  expect(DIAGNOSES.map(({ id }) => id)).toEqual(DIAGNOSIS_IDS);
});

it.each(DIAGNOSES)('$id speaks in two sentences', ({ messages }) => {
  for (const message of Object.values(messages)) {
    expect(message.replace(/`[^`]*`/g, 'code').match(/\.( |$)|`/g), message).toEqual(['. ', '.']);
  }
});
