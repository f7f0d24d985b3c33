import type { Words } from '../../../protocol/sentences/fact';
import { inEnglish } from '../../../protocol/sentences/inEnglish';
import { withFact } from '../../errors/factError';

/** An error that already says what the reader needs to know. */
export class Failure extends Error {
  constructor(readonly words: Words) {
    super(inEnglish(words));
    withFact(this, words);
  }
}

/** A text that the check's author wrote. */
export const authored = (text: unknown): Words => ({ authored: String(text) });
