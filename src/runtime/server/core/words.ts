import { createSay, type Say } from '../../../protocol/sentences/say';
import { SERVER } from '../../../protocol/sentences/tables/server';
import { note, NOTE, type Note } from '../../note';

/** For what a program can read, and for a downloaded project, which has no page to translate for it. */
export const serverInEnglish: Say = createSay(SERVER);

/** Writes in the preview's console or, in a downloaded project, the browser's. */
export const tell: Note = (level, fact) =>
  NOTE in console ? note(level, fact) : console[level](serverInEnglish(fact));
