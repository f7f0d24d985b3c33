import { createSay, type Say } from '../../protocol/sentences/say';
import { ERRORS } from '../../protocol/sentences/tables/errors';

/** Knows one table, so that the runtime does not carry the whole catalogue. */
export const errorInEnglish: Say = createSay(ERRORS);
