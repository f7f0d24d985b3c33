import type { HtmlTagObject } from '@docusaurus/types';
import { PREFIX } from '../../../kit/storage';
import { MARK, OLD_EDITS } from './storage/marks';

// An animation, so that the code appears after all if the page's scripts never arrive.
const RULE = '{animation:km-hidden 3s}@keyframes km-hidden{from,to{visibility:hidden}}';

/** The server renders an example's own code. This keeps it out of sight where the reader's is about to open. */
export const hideEditedCode: HtmlTagObject = {
  tagName: 'script',
  attributes: {},
  innerHTML: `try {
    for (const key of Object.keys(localStorage)) {
      const id = /^${PREFIX}(?:${MARK}|${OLD_EDITS})(.+)/.exec(key)?.[1];
      if (id) document.head.appendChild(document.createElement('style')).append(
        '[data-sandbox=' + CSS.escape(id) + ']:not([data-opening]) [data-code]>*${RULE}'
      );
    }
  } catch {}`,
};
