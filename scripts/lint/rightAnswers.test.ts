// `npm run lint` sees files, and an answer that is written as edits is whole only once it is composed.
import path from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { siteLessons } from '../../tests/support/siteLessons';

const eslint = new ESLint();

async function lint([filePath, text]: [string, string]): Promise<string[]> {
  const [result] = await eslint.lintText(text, { filePath });
  return result!.messages.map(({ line, message }) => `${filePath}:${line}: ${message}`);
}

test('every right answer passes the linter', async () => {
  const changed = siteLessons.flatMap((lesson) =>
    lesson.exercises.flatMap(({ name, exercise: { example, solution }, right }) =>
      Object.entries(right).flatMap(([answer, files]) =>
        Object.entries(files)
          .filter(
            ([file, text]) =>
              /\.[jt]sx?$/.test(file) && text !== example.files[file] && text !== solution[file],
          )
          .map(([file, text]): [string, string] => [
            path.join(lesson.file, '../_exercises', name, answer, file),
            text,
          ]),
      ),
    ),
  );
  expect((await Promise.all(changed.map(lint))).flat()).toEqual([]);
  // The linter does look at such a path.
  expect(await lint([changed[0]![0], 'debugger;'])).toEqual([expect.stringContaining('debugger')]);
});
