// For a downloaded project, which has no page to put facts into words.
import { createSay, type Say } from '../../protocol/sentences/say';
import { MODELS } from '../../protocol/sentences/tables/models';

export * from './part';
export const say: Say = createSay(MODELS);
