import { statSync } from 'node:fs';
import path from 'node:path';
import type { Files } from '../../../protocol/program';
import { AuthorError, suggest } from '../AuthorError';
import { listFiles, readFiles, readText, readYaml } from '../files';
import type { LessonOutline } from '../types';
import { text, validateValues } from '../validate';

/** Maps a file of the project to the shared file that gives its text. */
const SHARED_LIST = '_shared.yml';

/** The lesson's own folder comes before that of the whole course. */
const sharedFolders = ({ file }: LessonOutline): string[] =>
  ['../_shared', '../../../_shared'].map((folder) => path.join(file, folder));

const isPlainPath = (file: string): boolean => file.split('/').every((part) => /^[^.\\][^\\]*$/.test(part));

/** The files in a folder of a lesson, with the shared files that it takes. */
export function readProject(lesson: LessonOutline, dir: string): Files {
  const { [SHARED_LIST]: list, ...files } = readFiles(dir);
  if (list === undefined) return files;
  const listFile = path.join(dir, SHARED_LIST);
  const folders = sharedFolders(lesson);
  for (const [file, name] of Object.entries(validateValues(text, readYaml(listFile), listFile))) {
    const place = `${listFile}, key "${file}"`;
    if (![file, name].every(isPlainPath)) {
      throw new AuthorError(
        place,
        'Write each path like utils/request.js, with no part that begins with a dot.',
      );
    }
    if (Object.hasOwn(files, file))
      throw new AuthorError(place, `This folder has a ${file} of its own. Keep one of the two.`);
    const source = folders
      .map((folder) => path.join(folder, name))
      .find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile());
    if (!source) {
      const hint = suggest(name, folders.flatMap(listFiles));
      throw new AuthorError(
        place,
        `There is no "${name}" in the lesson's _shared/ or in docs/_shared/.${hint}`,
      );
    }
    files[file] = readText(source);
  }
  return files;
}
