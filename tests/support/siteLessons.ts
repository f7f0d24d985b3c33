import path from 'node:path';
import { readOutline } from '../../src/content/curriculum/readOutline';
import { readContents } from '../../src/content/lesson/readContents';
import type { Lesson } from '../../src/content/types';

const { lessons: outlines } = readOutline(path.join(__dirname, '../../docs'));

/** Every lesson in docs/. Prerequisites are the build's concern, so this suits a draft build too. */
export const siteLessons: Lesson[] = outlines.map((outline) => readContents(outline, outlines));

/** Relative, so that it works under any base URL. */
export const addressOf = ({ url }: Lesson): string => url.slice(1);
