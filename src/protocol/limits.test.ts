import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { KB, LIMITS, MB } from './limits';

const count = (limit: keyof typeof LIMITS): string => LIMITS[limit].toLocaleString('en');
const PROJECT = [`${count('files')} files`, `${LIMITS.fileBytes / KB} KB`, `${LIMITS.projectBytes / MB} MB`];

it.each([
  ['README.md', PROJECT],
  ['docs/handbook/playground.md', PROJECT],
  ['docs/handbook/teams.md', [`${LIMITS.progressFileBytes / KB} KB`]],
  [
    'docs/handbook/links-and-storage.md',
    [
      ...PROJECT,
      `${count('consoleRows')} console rows`,
      `${count('problems')} errors`,
      `${count('liveFrames')} live frames`,
    ],
  ],
  [
    'docs/handbook/inspector.md',
    [
      `${count('actions')} actions`,
      `${count('runs')} runs`,
      `${count('stepsOfRun')} steps`,
      `${count('requests')} requests`,
    ],
  ],
])('%s gives the limits as they are set', (page, phrases) => {
  const text = readFileSync(page, 'utf8').replace(/\s+/g, ' ');
  expect(phrases.filter((phrase) => !text.includes(` ${phrase}`))).toEqual([]);
});
