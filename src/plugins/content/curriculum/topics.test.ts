import { expect, it } from 'vitest';
import { DIAGNOSES } from '../../../runtime/diagnoses/list';
import { DOCS_DIR } from '../files';
import { readTopics } from './topics';

it.each(DIAGNOSES)('the diagnosis $id leads to a topic of the curriculum', ({ topic }) => {
  expect(readTopics(DOCS_DIR)).toContain(topic);
});
