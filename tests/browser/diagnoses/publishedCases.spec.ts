import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../../support/frameTest';

const FOLDER = 'tests/cases/dva';

/** The programs that show a mistake on purpose. The rest are right, however odd. */
const TAUGHT: Record<string, string[]> = {
  'async-function-effect': ['missing-yield'],
  'duplicate-and-replace': ['duplicate-namespace'],
  'mutating-state': ['mutated-state'],
  'namespace-prefixing': ['unhandled-action'],
  'no-onerror-kills-model': ['effects-stopped'],
  'poll-start-stop': ['unhandled-action'],
  'query-versus-search': ['query-ignored'],
  'take-end-marker': ['waits-forever'],
  'what-dispatch-returns': ['unhandled-action'],
};

for (const file of readdirSync(FOLDER).filter((name) => name.endsWith('.js'))) {
  const name = file.slice(0, -'.js'.length);
  test(`${name} is diagnosed with ${TAUGHT[name] ?? 'nothing'}`, async ({ frame }) => {
    await frame.run(readFileSync(`${FOLDER}/${file}`, 'utf8'));
    await frame.until(() => frame.rows().includes('done'));
    expect([...new Set(frame.all('diagnosis').map(({ id }) => id))]).toEqual(TAUGHT[name] ?? []);
  });
}
