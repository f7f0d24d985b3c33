import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { selectLessons } from './selectLessons';

const fence = (id: string): string => `\`\`\`js live id=${id}\nconsole.log(1); // → 1\n\`\`\`\n\n`;

function docsWith(bodies: Record<string, string>): string {
  const docs = mkdtempSync(path.join(tmpdir(), 'docs-'));
  onTestFinished(() => rmSync(docs, { recursive: true }));
  for (const [lesson, body] of Object.entries(bodies)) {
    mkdirSync(path.join(docs, lesson), { recursive: true });
    writeFileSync(
      path.join(docs, lesson, 'index.mdx'),
      `---\ntitle: T\ndescription: D\nrequires: []\nminutes: 1\n---\n\n${body}`,
    );
  }
  return docs;
}

it.each([
  [[], ['loading/a', 'waiting/b', 'waiting/c', 'routes/d']],
  [['effects'], ['loading/a', 'waiting/b', 'waiting/c']],
  [
    ['routes', 'waiting/c'],
    ['routes/d', 'waiting/c'],
  ],
  [['docs/effects/waiting/'], ['waiting/b', 'waiting/c']],
])('%j chooses %j', (ids, expected) => {
  const docs = docsWith({
    'effects/loading': fence('a'),
    'effects/waiting': fence('b') + fence('c'),
    'routing/routes': fence('d'),
  });
  const { lessons } = selectLessons(docs, ids);
  expect(lessons.flatMap(({ examples }) => examples.map(({ example }) => example.id))).toEqual(expected);
});

it('names what it cannot find', () => {
  const docs = docsWith({ 'effects/waiting': fence('put') });
  expect(() => selectLessons(docs, ['wating'])).toThrow('Did you mean "waiting"?');
  expect(selectLessons(docs, ['waiting/pot']).mistakes).toEqual([
    expect.stringContaining('Did you mean "put"?'),
  ]);
});

it.each([
  ['<Pitfal>x</Pitfal>', 'index.mdx:8: Unknown component <Pitfal>. Did you mean "Pitfall"?'],
  ['<Hint>x</Hint>', 'Unknown component <Hint>'],
  ['It takes { payload } apart.', 'MDX runs { payload } as code'],
  ['<Recap>', 'not valid MDX'],
])('refuses %s, and still reads the other lessons', (body, message) => {
  const docs = docsWith({
    'effects/bad': body,
    'effects/good': '<TryIt>`{ payload }` {/* a note */}</TryIt>',
  });
  const { lessons, mistakes } = selectLessons(docs, []);
  expect(mistakes).toEqual([expect.stringContaining(message)]);
  expect(lessons.map(({ id }) => id)).toEqual(['good']);
});
