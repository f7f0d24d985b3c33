import path from 'node:path';
import type { Files } from '../../../protocol/program';
import { AuthorError, suggest } from '../AuthorError';
import { listFolder } from '../files';
import { findEmbeds, type Embed } from '../mdx/embeds';
import { parseMdx } from '../mdx/parseMdx';
import type { Lesson, LessonExercise, LessonOutline } from '../types';
import { readExample } from './readExample';
import { readExercise } from './readExercise';

const embedsOf = ({ file }: LessonOutline, kind: Embed['kind']): Embed[] =>
  findEmbeds(parseMdx(file), file).filter((embed) => embed.kind === kind);

function checkAllUsed(lesson: LessonOutline, folder: string, used: { name: string }[]): void {
  const dir = path.join(path.dirname(lesson.file), folder);
  const { files, folders } = listFolder(dir);
  const unused = files[0] ?? folders.find((name) => !used.some((embed) => embed.name === name));
  if (unused) throw new AuthorError(path.join(dir, unused), "Nothing in the lesson's index.mdx uses this.");
}

/** Adds a lesson's examples and exercises to its outline. `all` is where `from` looks for other lessons. */
export function readContents(lesson: LessonOutline, all: LessonOutline[]): Lesson {
  function startingPoint(owner: LessonOutline, { name, from, place }: Embed, chain: string[]): Files {
    if (from === undefined) return {};
    const id = from.includes('/') ? from : `${owner.id}/${from}`;
    const trail = [...chain, `${owner.id}/${name}`];
    if (trail.includes(id)) {
      throw new AuthorError(place, `These exercises start from each other: ${[...trail, id].join(' → ')}.`);
    }
    const other = all.find((candidate) => id.startsWith(`${candidate.id}/`));
    const candidates = other ? embedsOf(other, 'exercise') : [];
    const ids = candidates.map((candidate) => `${other?.id}/${candidate.name}`);
    const earlier = candidates[ids.indexOf(id)];
    if (!other || !earlier) {
      throw new AuthorError(place, `There is no exercise "${id}" to start from.${suggest(id, ids)}`);
    }
    return exerciseOf(other, earlier, trail).exercise.solution;
  }
  const exerciseOf = (owner: LessonOutline, embed: Embed, chain: string[]): LessonExercise =>
    readExercise(owner, embed, startingPoint(owner, embed, chain));

  const examples = embedsOf(lesson, 'example').map((embed) =>
    readExample(lesson, embed, startingPoint(lesson, embed, [])),
  );
  const exercises = embedsOf(lesson, 'exercise').map((embed) => exerciseOf(lesson, embed, []));
  checkAllUsed(lesson, '_examples', examples);
  checkAllUsed(lesson, '_exercises', exercises);
  return { ...lesson, examples, exercises };
}
