import type { Page } from '@playwright/test';

/** Every text that the page shows or gives to a screen reader, outside code. A preview is its program's own. */
function textsOfPage(): { text: string; isMarked: boolean }[] {
  const UNREAD = 'script, style, noscript, code, pre, kbd, .cm-line';
  const NAMES = [
    'aria-label',
    'aria-description',
    'aria-roledescription',
    'aria-valuetext',
    'title',
    'placeholder',
    'alt',
    'label',
  ];
  const textsOf = (element: Element): (string | null | undefined)[] => {
    if (element.matches('meta[name="description"]')) return [element.getAttribute('content')];
    const names = NAMES.map((name) => element.getAttribute(name));
    if (element.closest(UNREAD)) return names;
    return [
      ...names,
      ...[...element.childNodes].map((child) => (child instanceof Text ? child.data : undefined)),
      ...['::before', '::after'].map((part) => /^"(.*)"/.exec(getComputedStyle(element, part).content)?.[1]),
    ];
  };
  return [...document.querySelectorAll('title, meta[name="description"], body *')].flatMap((element) =>
    textsOf(element).flatMap((text) =>
      text ? { text, isMarked: element.closest('[translate="no"]') !== null } : [],
    ),
  );
}

/** The names of the product, of the languages in their menu, and of files. */
const PROPER_NAMES = /dva Knowledge Map|^English( \(.*\))?$|[\w/.-]+\.(?:[jt]sx?|css|less|json)\b/g;
const ACCENTED = /[À-ɏ]/;
const ONE_NAME = /^[^a-zA-Z]*[a-z]\S*\s*$/;
const wordsOf = (text: string): string[] => text.match(/[a-z]{2,}/gi) ?? [];

/**
 * The texts that have a word which is not pseudo-translated. `own` is the code and data of the program: its words
 * are excused where a program's text belongs: under `translate="no"`, in a translated sentence, or as one name.
 */
export async function findEnglish(page: Page, own = ''): Promise<string[]> {
  const known = new Set(wordsOf(own));
  const english = (await page.evaluate(textsOfPage)).filter(({ text, isMarked }) => {
    const mayBeOwn = isMarked || ACCENTED.test(text) || ONE_NAME.test(text);
    return wordsOf(text.replace(PROPER_NAMES, '')).some((word) => !(mayBeOwn && known.has(word)));
  });
  return [...new Set(english.map(({ text }) => text))];
}
