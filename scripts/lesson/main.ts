import path from 'node:path';
import { parseArgs } from 'node:util';
import { notesOn } from './notes';
import { selectLessons } from './selectLessons';
import { foldersToEdits } from './toEdits';
import { trialsOf } from './trialsOf';
import { typeMistakes } from './typeMistakes';

const HELP = `Usage: npm run lesson -- [ID…] [--print] [--screenshots DIR]

Validates lessons and runs their examples and exercises, with no build.

  ID                 An area (effects), a lesson (waiting, effects/waiting), or one example or
                     exercise (waiting/put-moves-on). With none, every lesson.
  --print            Show each console, and each requirement with its message
  --screenshots DIR  Save a picture of each preview
  --no-run           Only validate and type-check; start no browser
  --to-edits         Replace the folders of wrong and right answers with .diff files, and run nothing
  --docs DIR         Read the lessons from DIR (default: docs)`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      print: { type: 'boolean' },
      screenshots: { type: 'string' },
      'no-run': { type: 'boolean' },
      'to-edits': { type: 'boolean' },
      docs: { type: 'string', default: 'docs' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);

  const { lessons, mistakes } = selectLessons(path.resolve(values.docs), positionals);
  if (values['to-edits']) {
    if (mistakes.length > 0) throw new Error(mistakes.join('\n'));
    return console.log(lessons.flatMap(foldersToEdits).join('\n') || 'No answer is a folder.');
  }
  mistakes.push(...(await typeMistakes(lessons)));
  for (const mistake of mistakes) console.log(`FAIL ${mistake}`);
  for (const note of lessons.flatMap(notesOn)) console.log(`note ${note}`);

  const trials = values['no-run'] ? [] : lessons.flatMap((lesson) => trialsOf(lesson, values.print));
  const failed = trials.length > 0 ? await (await import('./runInBrowser')).runInBrowser(trials, values) : 0;
  const done = values['no-run'] ? `${lessons.length} read` : `${trials.length - failed} passed`;
  console.log(`\n${done}, ${failed + mistakes.length} failed, in ${process.uptime().toFixed(1)} s`);
  if (failed + mistakes.length > 0) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
