import { markOpened, markStarted } from '../progress/store';

const TICK_MS = 5_000;
/** This long on the screen is reading, and no longer a glance. */
export const READING_MS = 60_000;

/** Records a visit to a lesson, which starts the lesson once the reader uses an example or stays. Returns the way to stop. */
export function watchVisit(lessonId: string): () => void {
  markOpened(lessonId);
  let shownFor = 0;
  // Not on every key: each mark is written to storage, and renders what shows progress.
  let isMarked = false;

  const timer = setInterval(() => {
    isMarked = false;
    if (document.visibilityState !== 'visible') return;
    shownFor += TICK_MS;
    if (shownFor === READING_MS) markStarted(lessonId);
  }, TICK_MS);

  const onUse = ({ type, target }: Event): void => {
    const selector = type === 'click' ? '[data-sandbox] button:not([role="tab"])' : '[data-sandbox]';
    if (isMarked || !(target as Element).closest?.(selector)) return;
    isMarked = true;
    markStarted(lessonId);
  };
  const listening = new AbortController();
  for (const type of ['click', 'input', 'paste']) {
    document.addEventListener(type, onUse, { capture: true, signal: listening.signal });
  }

  return () => {
    clearInterval(timer);
    listening.abort();
  };
}
