import { CHECKS } from './tables/checks';
import { DIAGNOSES } from './tables/diagnoses';
import { ERRORS } from './tables/errors';
import { INSPECTION } from './tables/inspection';
import { MISMATCHES } from './tables/mismatches';
import { MODELS } from './tables/models';
import { RUN } from './tables/run';
import { SERVER } from './tables/server';

/**
 * The English for each fact that a frame can send, by id. `{name}` stands for one of the fact's values.
 * Translations are kept under these ids, so an id does not change.
 */
export const SENTENCES = {
  'list.separator': ', ',
  ...RUN,
  ...ERRORS,
  ...SERVER,
  ...INSPECTION,
  ...MODELS,
  ...DIAGNOSES,
  ...CHECKS,
  ...MISMATCHES,
} as const;
