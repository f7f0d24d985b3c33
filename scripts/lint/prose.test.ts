import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { SENTENCES } from '../../src/protocol/sentences/catalogue';
import { findLiterals } from './findProse';
import { EXCEPTIONS } from './proseExceptions';

/** The build speaks to authors, in English, and the sentence tables are extracted whole. */
const NOT_FOR_READERS =
  /^plugins\/|^protocol\/sentences\/(tables\/|catalogue)|\/fixtures\/|\.(test|d)\.tsx?$/;

const literals = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll(path.sep, '/'))
  .filter((file) => /\.tsx?$/.test(file) && !NOT_FOR_READERS.test(file))
  .flatMap((file) =>
    findLiterals(file, readFileSync(`src/${file}`, 'utf8')).map((literal) => ({ file, ...literal })),
  );
const prose = literals.filter(({ isProse }) => isProse);

const excuses = (
  [place, only]: (typeof EXCEPTIONS)[number],
  { file, text }: (typeof prose)[number],
): boolean => file.startsWith(place) && (only?.test(text) ?? true);

it('has no text that write-translations would miss', () => {
  const missed = prose.filter((literal) => !EXCEPTIONS.some((exception) => excuses(exception, literal)));
  expect(missed.map(({ file, line, text }) => `src/${file}:${line} ${text}`)).toEqual([]);
});

it('has no exception that excuses nothing', () => {
  expect(EXCEPTIONS.filter((exception) => !prose.some((literal) => excuses(exception, literal)))).toEqual([]);
});

it('has no sentence that nothing sends', () => {
  const written = new Set(literals.map(({ text }) => text));
  // An id such as `check.wanted.${kind}` is sent if each of its values is written somewhere too.
  const templates = [...written]
    .filter((text) => /^\w+\.[\w.§]*§$/.test(text))
    .map((text) => new RegExp(`^${text.replaceAll('.', '\\.').replaceAll('§', '([\\w-]+)')}$`));
  const isSent = (id: string): boolean =>
    written.has(id) ||
    templates.some((template) =>
      template
        .exec(id)
        ?.slice(1)
        .every((value) => written.has(value)),
    );
  expect(Object.keys(SENTENCES).filter((id) => !isSent(id))).toEqual([]);
});

const proseIn = (source: string): string[] =>
  findLiterals('a.tsx', source).flatMap(({ text, isProse }) => (isProse ? text : []));

it.each([
  ["throw new Error('It did not load.')", 'It did not load.'],
  ['tell(`${count} more`)', '§ more'],
  ["const name = saved ? 'Saved' : id", 'Saved'],
  ['<p>ok</p>', 'ok'],
  ["<p>{empty ? 'none' : count}</p>", 'none'],
  ['<a aria-label="close" />', 'close'],
  ["translate({ id: `a.${kind}`, message: 'Try again' })", 'Try again'],
  ["translate({ id: 'a', message: 'Failed: {why}' }, { why: 'no reason' })", 'no reason'],
])('finds the prose in %s', (source, text) => {
  expect(proseIn(source)).toEqual([text]);
});

it.each([
  "translate({ id: 'a', message: 'Try again' })",
  '<Translate id="a">Try again</Translate>',
  '<a className="button primary" role="tab" />',
  "if (key === 'Escape' || text.includes('is not defined')) note(fact('a.b'))",
  'write(`import a from ${path};`)',
])('finds none in %s', (source) => {
  expect(proseIn(source)).toEqual([]);
});
