import { expect, test } from '../../support/frameTest';
import { linesOf, TODO_APP, verdictOf } from './checking';

const FINE = `requirement('fine', () => expect(1).toBe(1));`;

const CASES = [
  ['code that does not compile', 'const = 1;', FINE, [/^compile: /]],
  [
    'a crash while starting',
    '\nnull.x;',
    FINE,
    [/pending/, /^check: The program threw an error at index\.js:2\. TypeError/],
  ],
  [
    'a crash in a click handler',
    `document.body.innerHTML = '<button>Go</button>';\ndocument.querySelector('button').onclick = () => missing();`,
    `requirement('clicks', () => user.click(screen.getByRole('button')));${FINE}`,
    [/^The program threw an error at index\.js:2\. ReferenceError: missing is not defined$/, /passed/],
  ],
  [
    'a rejection that nobody handles',
    `export const save = () => void Promise.reject(new Error('Lost'));`,
    `import { save } from './index';requirement('saves', () => expect(save()).toBeUndefined());`,
    [/^The program threw an error.*Lost$/],
  ],
  [
    'an endless loop',
    'export function spin() { for (;;) {} }',
    `import { spin } from './index';requirement('spins', () => expect(spin).toThrow());`,
    [/pending/, /^stopped: /],
  ],
  [
    'an effect that never ends',
    TODO_APP,
    `requirement('hangs', { timeout: 300 }, () => store.dispatch({ type: 'todos/hang' }));${FINE}`,
    [/^Gave up after 0\.3 s of waiting for todos\/hang to finish\.$/, /pending/],
  ],
  ['no requirements', '', '', [/^check: This check has no requirements/]],
  ['a requirement that asserts nothing', '', `requirement('empty', () => {});`, [/asserts nothing/]],
  [
    'a forgotten await',
    '',
    `requirement('hasty', () => { screen.findByText('x'); });`,
    [/does not await the text “x”/],
  ],
  ['a misspelt matcher', '', `requirement('typo', () => expect(1).not.toBee(2));`, [/no matcher toBee/]],
  [
    'a misspelt option',
    '',
    `requirement('typo', { adress: '/' }, () => {});`,
    [/^check: .*“adress” is not one of/],
  ],
  ['a missing export', '', `import { sum } from './index';${FINE}`, [/^check: .*no export named 'sum'/]],
  [
    'a change that changes nothing',
    '',
    `requirement('breaks', { files: { 'index.js': (text) => text.replace('+', '-') } }, () => expect(1).toBe(1));`,
    [/needs index\.js as the exercise gave it/],
  ],
  [
    'a crash in one fresh run only',
    `if (location.pathname === '/bad') throw new Error('Bad page');`,
    `requirement('bad', { address: '/bad' }, () => expect(1).toBe(1));requirement('good', { fresh: true }, () => expect(1).toBe(1));`,
    [/Bad page/, /passed/],
  ],
] as const;

for (const [name, code, check, lines] of CASES) {
  test(`a check fails, with a reason, on ${name}`, async ({ frame }) => {
    const verdict = await verdictOf(frame, code, check);
    expect(linesOf(verdict)).toEqual(lines.map((line) => expect.stringMatching(line)));
    expect(verdict.passed).toBe(false);
  });
}

test('checks leave the frame warm', async ({ frame }) => {
  await verdictOf(frame, '', FINE);
  const iframe = await frame.page.locator('iframe').elementHandle();
  expect((await verdictOf(frame, '', FINE)).passed).toBe(true);
  expect(await iframe?.evaluate((element) => element.isConnected)).toBe(true);
});
