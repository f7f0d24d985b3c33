import { expect, it } from 'vitest';
import { DIAGNOSIS_IDS } from '../../protocol/diagnosis';
import { DIAGNOSES as SENTENCES } from '../../protocol/sentences/tables/diagnoses';
import { DIAGNOSES } from './list';

it('has one diagnosis for each id of the protocol', () => {
  expect(DIAGNOSES.map(({ id }) => id)).toEqual(DIAGNOSIS_IDS);
});

it.each(Object.entries(SENTENCES))('%s is two sentences', (id, message) => {
  expect(DIAGNOSIS_IDS).toContain(id.split('.')[1]);
  expect(message.replace(/`[^`]*`/g, 'code').match(/\.( |$)|`/g), message).toEqual(['. ', '.']);
});
