import { afterEach, expect, test, vi } from 'vitest';
import { getProgress } from '../progress/store';
import { READING_MS, watchVisit } from './watchVisit';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a lesson is started by a minute on the screen, and not by time in a hidden tab or after leaving', () => {
  vi.useFakeTimers();
  const document = Object.assign(new EventTarget(), { visibilityState: 'hidden' });
  vi.stubGlobal('document', document);
  const leave = watchVisit('glanced');
  vi.advanceTimersByTime(READING_MS * 2);
  document.visibilityState = 'visible';
  vi.advanceTimersByTime(READING_MS - 1);
  leave();
  watchVisit('read');
  vi.advanceTimersByTime(READING_MS);
  const { opened, started } = getProgress();
  expect([[...opened.keys()], [...started.keys()]]).toEqual([['glanced', 'read'], ['read']]);
});
