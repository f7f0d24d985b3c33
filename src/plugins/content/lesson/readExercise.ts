import path from 'node:path';
import type { Files } from '../../../protocol/program';
import { AuthorError, shortPath, suggest } from '../AuthorError';
import { listFolder, readText } from '../files';
import type { Embed } from '../mdx/embeds';
import type { LessonExercise, LessonOutline } from '../types';
import { describeSandbox, expectationsOf } from './describeSandbox';
import { ANSWER_FILE, ANSWER_FOLDER, readAnswers } from './readAnswers';
import { readTask } from './readTask';
import { readProject } from './sharedFiles';
import { inTabOrder } from './tabOrder';

const FILES = ['task.mdx', 'check.js'];

function checkFolder(dir: string, { name, place, from }: Embed): void {
  const { files, folders } = listFolder(dir);
  const present = [...files, ...folders.map((folder) => `${folder}/`)];
  if (present.length === 0) {
    const hint = suggest(name, listFolder(path.dirname(dir)).folders);
    throw new AuthorError(place, `Unknown exercise "${name}": there is no _exercises/${name}/.${hint}`);
  }
  const missing = [...FILES, 'solution/', ...(from ? [] : ['start/'])].find(
    (part) => !present.includes(part),
  );
  if (missing) throw new AuthorError(dir, `This exercise has no ${missing}`);
  const stray =
    files.find((file) => !FILES.includes(file) && !ANSWER_FILE.test(file)) ??
    folders.find((folder) => !/^(start|solution)$/.test(folder) && !ANSWER_FOLDER.test(folder));
  if (stray) {
    throw new AuthorError(
      path.join(dir, stray),
      'An exercise holds only task.mdx, check.js, start/, solution/, and answers: wrong.diff, wrong-*.diff and right-*.diff, or folders of those names.',
    );
  }
}

/** `base` is the solution of the exercise that this one continues, if there is one. */
export function readExercise(lesson: LessonOutline, embed: Embed, base: Files): LessonExercise {
  const dir = path.join(path.dirname(lesson.file), '_exercises', embed.name);
  checkFolder(dir, embed);
  const start = { ...base, ...readProject(lesson, path.join(dir, 'start')) };
  const solution = inTabOrder({ ...start, ...readProject(lesson, path.join(dir, 'solution')) });
  const changed = Object.keys(solution).filter((file) => solution[file] !== start[file]);
  if (changed.length === 0) throw new AuthorError(dir, 'The solution is the same as the start.');
  const added = changed.find((file) => !Object.hasOwn(start, file));
  if (added) {
    throw new AuthorError(
      path.join(dir, 'solution', added),
      `A reader cannot add files to an exercise. Put a ${added} in start/ for them to fill in.`,
    );
  }

  const task = readTask(path.join(dir, 'task.mdx'));
  const options = { open: changed[0], ...embed.options };
  const example = describeSandbox(lesson.id, { ...embed, options }, { kind: 'project', files: start });
  // The reader is about to write the solution, so the sandbox makes room for what that shows too.
  const solved = describeSandbox(lesson.id, embed, { kind: 'project', files: solution }).shows;
  const shows = {
    ...example.shows,
    preview: example.shows.preview || solved.preview,
    addressBar: example.shows.addressBar || solved.addressBar,
    store: example.shows.store || solved.store,
    consoleRows: Math.max(example.shows.consoleRows, solved.consoleRows),
  };
  const check = readText(path.join(dir, 'check.js'));
  return {
    name: embed.name,
    source: shortPath(embed.place),
    exercise: { id: example.id, ...task, example: { ...example, shows }, solution, check },
    ...readAnswers(lesson, dir, { start, solution }),
    expects: expectationsOf(embed),
  };
}
