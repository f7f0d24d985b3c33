import path from 'node:path';
import type { Files } from '../../../protocol/program';
import { AuthorError, shortPath, suggest } from '../AuthorError';
import { listFolder } from '../files';
import type { Embed } from '../mdx/embeds';
import type { LessonExample, LessonOutline } from '../types';
import { describeSandbox, expectationsOf } from './describeSandbox';
import { readProject } from './sharedFiles';

/** The least that each takes up, with its padding. */
const ALERT_LINES = 2;
const DIAGNOSIS_LINES = 5;

/** `base` is the solution of the exercise that the example is made from, if there is one. */
export function readExample(lesson: LessonOutline, embed: Embed, base: Files): LessonExample {
  const { name, place } = embed;
  const examplesDir = path.join(path.dirname(lesson.file), '_examples');
  const { 'check.js': check, ...own } = readProject(lesson, path.join(examplesDir, name));
  const files = { ...base, ...own };
  const hasCode = Object.keys(files).length > 0;
  if (embed.program && hasCode) {
    throw new AuthorError(place, `"${name}" is a fence, so _examples/${name}/ may hold only check.js.`);
  }
  if (!embed.program && !hasCode) {
    const others = listFolder(examplesDir).folders.filter((folder) => folder !== name);
    throw new AuthorError(
      place,
      `Unknown example "${name}": there is no code in _examples/${name}/.${suggest(name, others)}`,
    );
  }
  const expects = expectationsOf(embed);
  // With a check, the trouble may need a click.
  const lines = check ? 0 : (expects.throws ? ALERT_LINES : 0) + expects.teaches.length * DIAGNOSIS_LINES;
  const options = { messageLines: lines || undefined, ...embed.options };
  const example = describeSandbox(
    lesson.id,
    { ...embed, options },
    embed.program ?? { kind: 'project', files },
  );
  return { name, source: shortPath(place), example, check, expects };
}
