import sentences from '@generated/sentences/default/sentences.json';
import { createSay, type Say } from '../../protocol/sentences/say';

export { sentences };

/** Puts a frame's facts into the page's language. It brings every sentence, so import it only from code that loads on demand. */
export const say: Say = createSay(sentences);
