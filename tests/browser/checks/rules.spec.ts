// The site-wide test is only worth its time if these rules can fail.
import { exampleTrial } from '../../../scripts/lesson/exampleTrial';
import { exerciseTrials } from '../../../scripts/lesson/exerciseTrials';
import type { Expectations } from '../../../src/plugins/content/types';
import type { Example } from '../../../src/protocol/course/example';
import type { Files } from '../../../src/protocol/program';
import type { BareFrame } from '../../support/bareFrame';
import { expect, test } from '../../support/frameTest';

const NOTHING: Expectations = { warns: [], teaches: [], typeErrors: false };
const exampleOf = (files: Files): Example => ({ id: 'lesson/sample', kind: 'project', files }) as Example;
const checkOf = (body: string): string =>
  `import { expect, logs, requirement } from 'check'; requirement('it', () => ${body});`;

const TYPO = `import dva from 'dva';
  const app = dva();
  app.model({ namespace: 'count', state: 0, reducers: { add: (count) => count + 1 } });
  app.router(() => null);
  app.start();
  app._store.dispatch({ type: 'add' });
  console.log(app._store.getState().count); // → 0`;

type Options = Partial<Expectations> & { check?: string };

const EXAMPLES: [string, string | Files, Options, RegExp?][] = [
  [
    'rows that match',
    `console.log('a\\n b', [1]); // → a\n// →  b [1]\nsetTimeout(() => console.info(2), 500); // → 2`,
    {},
  ],
  ['a row that differs', 'console.log(1); // → 2', {}, /differs from the \/\/ → at index\.js:1/],
  [
    'an extra row shortly after',
    'console.log(1); // → 1\nsetTimeout(() => console.log(2));',
    {},
    /rows that no \/\/ → expects/,
  ],
  ['nothing asserted', 'console.log(1);', {}, /Nothing says what it should do/],
  ['an undeclared warning', `console.warn('Hm'); console.log(1); // → 1`, {}, /Unexpected warning.*Hm/],
  ['a declared warning', `console.warn('Hm'); console.log(1); // → 1`, { warns: ['Hm'] }],
  ['an undeclared alert', `console.log(1); // → 1\nthrow new Error('Ouch');`, {}, /Unexpected alert.*Ouch/],
  ['only a declared alert', `throw new Error('Ouch');`, { throws: 'Ouch' }],
  ['another alert than declared', `throw new Error('Ouch');`, { throws: 'Oops' }, /no such alert/],
  ['an undeclared diagnosis', TYPO, {}, /Unexpected diagnosis.*unhandled-action/],
  ['a declared diagnosis', TYPO, { teaches: ['unhandled-action'] }],
  ['a passing check', 'console.log(1);', { check: checkOf(`expect(logs()).toEqual(['1'])`) }],
  [
    'right rows and a failing check',
    'console.log(1); // → 1',
    { check: checkOf('expect(1).toBe(2)') },
    /Its check fails/,
  ],
  [
    'wrong rows and a passing check',
    'console.log(1); // → 2',
    { check: checkOf('expect(1).toBe(1)') },
    /differs/,
  ],
  ['passing tests', { 'a.test.js': `it('is', () => expect(1).toBe(1));` }, {}],
  ['a failing test', { 'a.test.js': `it('is', () => expect(1).toBe(2));` }, {}, /a\.test\.js › is failed/],
];

for (const [name, code, { check, ...expects }, fault] of EXAMPLES) {
  test(`an example with ${name} ${fault ? 'fails' : 'passes'}`, async ({ frame }) => {
    const example = exampleOf(typeof code === 'string' ? { 'index.js': code } : code);
    const { faults } = await exampleTrial({
      name,
      source: '',
      example,
      check,
      expects: { ...NOTHING, ...expects },
    }).run(frame);
    if (fault) expect(faults.join('\n')).toMatch(fault);
    else expect(faults).toEqual([]);
  });
}

/** The first line of each answer's faults, for an exercise whose check wants `right` printed. */
async function faultsOf(frame: BareFrame, answers: Record<string, string>): Promise<string[]> {
  const named = (prefix: string): Record<string, Files> =>
    Object.fromEntries(
      Object.entries(answers).flatMap(([name, code]) =>
        name.startsWith(prefix) ? [[name, { 'index.js': code }]] : [],
      ),
    );
  const exercise = {
    id: 'sample',
    example: exampleOf(named('start').start),
    solution: named('solution').solution,
    check: checkOf(`expect(logs()).toEqual(['right'])`),
  };
  const faults: string[] = [];
  for (const trial of exerciseTrials({
    exercise,
    wrong: named('wrong'),
    right: named('right'),
    refusals: {},
    expects: NOTHING,
  })) {
    faults.push(...(await trial.run(frame)).faults.map((fault) => `${trial.name}: ${fault.split('\n')[0]}`));
  }
  return faults;
}

const RIGHT = `console.log('right');`;

test('a sound exercise passes', async ({ frame }) => {
  expect(
    await faultsOf(frame, {
      start: '',
      solution: RIGHT,
      wrong: 'null.x',
      'right-too': `console.info('right')`,
    }),
  ).toEqual([]);
});

test('each unsound part of an exercise fails', async ({ frame }) => {
  const answers = {
    start: RIGHT,
    solution: `${RIGHT} console.warn('Hm');`,
    'right-not': '',
    wrong: RIGHT,
    'wrong-syntax': '(',
  };
  expect(await faultsOf(frame, answers)).toEqual([
    'sample start: It passes the check, but must fail.',
    'sample solution: Unexpected warning, not in the check’s allow({ warns }): Hm',
    'sample right-not: It fails the check, but must pass.',
    'sample wrong: It passes the check, but must fail.',
    'sample wrong-syntax: A wrong answer must compile.',
  ]);
  expect(await faultsOf(frame, { start: '', solution: RIGHT })).toEqual([
    expect.stringContaining('needs a wrong.diff'),
  ]);
});
