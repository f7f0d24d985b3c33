import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import path from 'node:path';
import type { AnswerKeys, PageExercise } from '../../../protocol/course/exercise';
import { listFiles } from '../files';
import type { Lesson } from '../types';
import { CONTENT_STATIC_DIR, sandboxDataFile, writeJson } from './generated';

const KEYS_FOLDER = 'answer-keys';

/** Writes the data that each page imports, and the answer keys that it fetches later. */
export function writeSandboxes(siteDir: string, lessons: Lesson[]): void {
  const write = (file: string, data: unknown): void => writeJson(path.join(siteDir, file), data);
  const keysFiles = new Set<string>();

  for (const lesson of lessons) {
    for (const { example } of lesson.examples) write(sandboxDataFile(example.id), example);
    const exercises = lesson.exercises.map(({ exercise: { solution, check, checkWords, ...shown } }) => ({
      shown,
      key: { solution, check, checkWords },
    }));
    if (exercises.length === 0) continue;
    const keys: AnswerKeys = Object.fromEntries(exercises.map(({ shown, key }) => [shown.id, key]));
    const hash = createHash('sha256').update(JSON.stringify(keys)).digest('hex').slice(0, 10);
    const keysFile = `${KEYS_FOLDER}/${lesson.id}.${hash}.json`;
    keysFiles.add(keysFile);
    write(`${CONTENT_STATIC_DIR}/${keysFile}`, keys);
    for (const { shown } of exercises)
      write(sandboxDataFile(shown.id), { ...shown, keysFile } satisfies PageExercise);
  }

  const folder = path.join(siteDir, CONTENT_STATIC_DIR, KEYS_FOLDER);
  for (const name of listFiles(folder))
    if (!keysFiles.has(`${KEYS_FOLDER}/${name}`)) rmSync(path.join(folder, name));
}
