import path from 'node:path';
import { readOutline } from '../../src/plugins/content/curriculum/readOutline';
import { readContents } from '../../src/plugins/content/lesson/readContents';
import type { Lesson } from '../../src/plugins/content/types';
import { cacheBySource } from './cacheBySource';

function readUnchecked(): Lesson[] {
  const { lessons: outlines } = readOutline(path.join(__dirname, '../../docs'));
  return outlines.map((outline) => readContents(outline, outlines));
}

// Reading them takes seconds, and every test worker needs them.
const { kept, keep } = cacheBySource<Lesson[]>('lessons', ['package-lock.json', 'docs', 'src']);

/** Every lesson in docs/. Prerequisites are the build's concern, so this suits a draft build too. */
export const siteLessons: Lesson[] = kept ?? keep(readUnchecked());

/** Relative, so that it works under any base URL. */
export const addressOf = ({ url }: Lesson): string => url.slice(1);

const sizeOf = ({ examples, exercises }: Lesson): number => examples.length + exercises.length;
export const smallestFirst: Lesson[] = [...siteLessons].sort((a, b) => sizeOf(a) - sizeOf(b));
