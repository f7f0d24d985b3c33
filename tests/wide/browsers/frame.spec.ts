import { linesOf, TODO_APP, verdictOf } from '../../browser/checks/checking';
import { app, effect } from '../../browser/diagnoses/cases';
import { expect, test } from './browserTest';

const HERE = '// ←';
const lineIn = (code: string): number => code.split(HERE)[0].split('\n').length;
const LIBRARY_FRAMES = /library:|runtime:|srcdoc|program:|@|__import|__guard|__resume/;

const rendering = (component: string, then = ''): string => `
import { useEffect } from 'react';
import { createRoot } from 'react-dom/client';
const user = {};
${component}
createRoot(document.getElementById('root')).render(<App />);
${then}`;
const CLICK = `new MutationObserver(() => document.querySelector('button').click()).observe(document.body, { childList: true, subtree: true });`;

/** Each fails at the marked line, with a message that names `city` unless other words are given. */
const UNCAUGHT: Record<string, string | [code: string, words: RegExp]> = {
  'the top level': `const user = {};\nuser.address.city; ${HERE}`,
  'a timer': `const user = {};\nsetTimeout(() => {\n  user.address.city; ${HERE}\n});`,
  'a microtask': `const user = {};\nqueueMicrotask(() => user.address.city); ${HERE}`,
  'a listener': `addEventListener('ping', (event) => {\n  event.address.city; ${HERE}\n});\ndispatchEvent(new Event('ping'));`,
  onclick: `document.body.onclick = (event) => {\n  event.address.city; ${HERE}\n};\ndocument.body.click();`,
  'a rejected promise': `async function load(user) {\n  await 0;\n  return user.address.city; ${HERE}\n}\nload({});`,
  'a render': rendering(`const App = () => <p>{user.address.city}</p>; ${HERE}`),
  'a React effect': rendering(`function App() {\n  useEffect(() => {\n user.address.city; ${HERE}\n}); }`),
  'a click handler': rendering(
    `const App = () => (<button\n onClick={() => user.address.city} />); ${HERE}`,
    CLICK,
  ),
  'a subscription': app({
    options: '',
    setup: `app.model({ namespace: 'user', state: {}, subscriptions: { start(api, done) {\n setTimeout(() => done(new Error('No city'))); ${HERE}\n} } });`,
    then: '',
  }),
  'an object as a child': [rendering(`const App = () => <p>{user}</p>; ${HERE}`), /Objects are not valid/],
  'a call that a function ends in': [
    `function read(text) {\n  return JSON.parse(text); ${HERE}\n}\nread('{');`,
    /JSON/,
  ],
  'a missing export': [
    `import { nope } from 'dva';\nnope(1); ${HERE}`,
    /^TypeError: nope is not a function$/,
  ],
  'a thrown string': [`setTimeout(() => {\n  throw 'no city'; ${HERE}\n});`, /^Uncaught no city$/],
};

test('an uncaught error has its message and its line', async ({ bare }) => {
  for (const [title, given] of Object.entries(UNCAUGHT)) {
    const [code, words] = typeof given === 'string' ? [given, /city/] : given;
    await bare.start(code);
    await bare.until(() => bare.all('problem').length > 0, 60_000);
    const [{ message, location }] = bare.all('problem');
    expect.soft(message, title).toMatch(words);
    expect.soft(message, title).not.toMatch(LIBRARY_FRAMES);
    expect.soft(location, title).toEqual({ file: 'index.js', line: lineIn(code) });
  }
});

test('the line is right in another file, after that file has grown, and in a snippet', async ({ bare }) => {
  for (const line of [2, 500, 3]) {
    await bare.run({ 'index.js': `import './a/城市';`, 'a/城市.js': `${'\n'.repeat(line - 1)}null.city;` });
    expect(bare.all('problem')[0].location).toEqual({ file: 'a/城市.js', line });
  }
  await bare.run({ kind: 'snippet', files: { 'index.js': 'function App() {\n\n  return null.city;\n}' } });
  expect(bare.all('problem')[0].location).toEqual({ file: 'index.js', line: 3 });
});

test("an effect's error has its message and its line, and no frame of a library", async ({ bare }) => {
  const code = effect(`action.address.city; ${HERE}`, { options: '' });
  await bare.start(code);
  await bare.until(() => bare.all('diagnosis').length > 0 && bare.rows(['error']).length > 0, 60_000);
  const [row] = bare.rows(['error']);
  expect(row).toMatch(new RegExp(`TypeError: .*city.*\\n +at load \\(index.js:${lineIn(code)}\\)`));
  expect(row).not.toMatch(LIBRARY_FRAMES);
  expect(bare.all('diagnosis')).toMatchObject([{ id: 'effects-stopped', location: { line: lineIn(code) } }]);
});

test('listeners and handlers behave as they always do', async ({ bare }) => {
  await bare.run(`
    const { body } = document;
    const listener = function () { console.log(this === body); };
    body.addEventListener('click', listener);
    body.addEventListener('click', listener);
    body.addEventListener('click', { name: 'object', handleEvent() { console.log(this.name); } }, { once: true });
    body.click();
    body.removeEventListener('click', listener);
    body.click();
    body.onclick = listener;
    console.log(body.onclick === listener, 'write to me@');`);
  expect(bare.rows()).toEqual(['true', 'object', 'true write to me@']);
});

test('a check runs on virtual time, and sees a rejection that nothing handles', async ({ bare }) => {
  const late = `setTimeout(() => console.log('late'), 5000);`;
  const check = `requirement('Waits', async () => { await sleep(6000); expect(logs()).toEqual(['late']); });`;
  expect(linesOf(await verdictOf(bare, late, check))).toEqual(['passed']);
  const rejecting = `${late}\nsetTimeout(async () => { throw new Error('No city'); }, 1000);`;
  expect(linesOf(await verdictOf(bare, rejecting, check)).join()).toMatch(/No city/);

  const adding = `requirement('Adds', async () => {
    await settled();
    await user.type(screen.getByLabelText('New todo'), 'Tea{Enter}');
    await screen.findByText('Tea');
  });`;
  expect(linesOf(await verdictOf(bare, TODO_APP, adding))).toEqual(['passed']);
});
