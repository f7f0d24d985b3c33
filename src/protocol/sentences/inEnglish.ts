import { SENTENCES } from './catalogue';
import { createSay, type Say } from './say';

/** For what must not depend on the page's language, such as a check's match on an error's text. */
export const inEnglish: Say = createSay(SENTENCES);
