import { expect, it } from 'vitest';
import { DIAGNOSES } from '../../../runtime/diagnoses/list';
import { TOPICS } from './topics';

it.each(DIAGNOSES)('the diagnosis $id leads to a topic of the curriculum', ({ topic }) => {
  expect(TOPICS).toContain(topic);
});
