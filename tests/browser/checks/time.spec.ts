import { exerciseTrials } from '../../../scripts/lesson/exerciseTrials';
import { openBareFrames } from '../../support/bareFrame';
import { expect, test } from '../../support/frameTest';
import { siteLessons } from '../../support/siteLessons';
import { linesOf, verdictOf } from './checking';

const RENDER = (component: string): string => `
  import { useEffect, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  ${component}
  createRoot(document.getElementById('root')).render(<App />);`;

/** A program, and the body of a requirement that it must meet. */
const CASES: Record<string, [string, string]> = {
  'every clock tells the same exact time': [
    '',
    `const [date, mark] = [Date.now(), performance.now()];
     await sleep(25000);
     expect([Date.now() - date, new Date() - date, performance.now() - mark]).toEqual([25000, 25000, 25000]);
     expect(new Date(0).getTime()).toBe(0);`,
  ],
  'the check starts at the first moment of the program': [
    `setTimeout(() => console.log('later'), 1);`,
    `expect(logs()).toEqual([]); await sleep(1); expect(logs()).toEqual(['later']);`,
  ],
  'an entry may wait at its top level': [
    `await new Promise((resolve) => setTimeout(resolve, 5000)); console.log('up');`,
    `expect(logs()).toEqual(['up']);`,
  ],
  'reading a body, loading a library and rendering take no time': [
    RENDER(`function App() {
      const [steps, setSteps] = useState(0);
      useEffect(() => {
        if (steps < 20) new Response('1').json().then((step) => setSteps(steps + step));
        else import('classnames').then(() => console.log('rendered'));
      }, [steps]);
      return null;
    }
    setTimeout(() => console.log('timer'), 1);`),
    `await sleep(5); expect(logs()).toEqual(['rendered', 'timer']);`,
  ],
  'a time-out signal aborts the request at its moment': [
    `fetch('/api/todos?delay=3001', { signal: AbortSignal.timeout(3000) }).catch(({ name }) => console.log(name));`,
    `await settled(); expect(logs()).toEqual(['TimeoutError']);
     const [{ startedAt, endedAt }] = server.requests(); expect(endedAt - startedAt).toBe(3000);`,
  ],
  'a CSS animation ends at its moment, once': [
    `document.body.innerHTML = '<style>@keyframes fade { to { opacity: 0 } }</style><p style="animation: fade 3s forwards">Hi</p>';
     document.body.addEventListener('animationend', ({ animationName }) => console.log(animationName));`,
    `await sleep(2900); expect(logs()).toEqual([]);
     await waitFor(() => expect(logs()).toEqual(['fade']));
     expect(getComputedStyle(document.querySelector('p')).opacity).toBe('0');`,
  ],
  'time passes for a program that never rests': [
    RENDER(`function App() {
      const [count, setCount] = useState(0);
      useEffect(() => void Promise.resolve().then(() => setCount(count + 1)));
      return null;
    }
    setInterval(() => {}, 0);
    (async () => { for (;;) await new Promise((resolve) => setTimeout(resolve)); })();
    setTimeout(() => console.log('on time'), 50);`),
    `await sleep(50); expect(logs()).toEqual(['on time']);`,
  ],
  'code that spins until the time changes comes to an end': [
    `export function block() { const end = Date.now() + 100; while (Date.now() < end); }`,
    `const start = performance.now(); (await import('./index')).block(); expect(performance.now() - start).toBe(100);`,
  ],
};

for (const [name, [code, body]] of Object.entries(CASES)) {
  test(`in a check, ${name}`, async ({ frame }) => {
    const verdict = await verdictOf(
      frame,
      code,
      `requirement('it', { timeout: 30000 }, async () => {${body}});`,
    );
    expect(linesOf(verdict)).toEqual(['passed']);
  });
}

test('in a check, an error in a timer is reported with its line', async ({ frame }) => {
  const check = `requirement('it', async () => { await sleep(500); expect(1).toBe(1); });`;
  expect(linesOf(await verdictOf(frame, 'setTimeout(() => {\n  missing();\n}, 400);', check))).toEqual([
    'The program threw an error at index.js:2. ReferenceError: missing is not defined',
  ]);
});

test('the run after a check has the browser’s own time again', async ({ frame }) => {
  await verdictOf(frame, '', `requirement('it', () => expect(1).toBe(1));`);
  await frame.run(`for (const own of [Date.now, performance.now, AbortSignal.timeout, Response.prototype.json, Blob.prototype.text])
    console.log(String(own).includes('[native code]'));`);
  expect(frame.rows()).toEqual(Array(5).fill('true'));
});

test('exercises about time are judged alike where the browser’s timers never fire', async ({
  page,
  bareUrl,
}) => {
  // A hidden tab's timers fire once a second, or once a minute, and it gets no animation frames.
  await page.addInitScript(() => {
    if (window === top) return;
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame'])
      Reflect.set(window, name, () => 0);
  });
  const [frame] = await openBareFrames(page, bareUrl);
  const ids = ['effect-types/autosave', 'cancellation/time-out-and-abort', 'loading/count-uploads'];
  const exercises = siteLessons
    .flatMap((lesson) => lesson.exercises)
    .filter(({ exercise }) => ids.includes(exercise.id));
  expect(exercises).toHaveLength(ids.length);
  for (const trial of exercises.flatMap((exercise) => exerciseTrials(exercise)))
    expect((await trial.run(frame)).faults, trial.name).toEqual([]);
  await frame.run(`console.log(setTimeout(() => {}));`);
  expect(frame.rows(), 'the frame’s timers were replaced').toEqual(['0']);
});
