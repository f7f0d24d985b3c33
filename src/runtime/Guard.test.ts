import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runInNode } from './fixtures/runInNode';
import { Guard, RunEnded } from './Guard';

/** A guard on a clock that moves 1 ms at each reading, so that no test waits for real time. */
function tickingGuard() {
  let time = 0;
  const stops = [];
  return {
    stops,
    guard: new Guard({ now: () => ++time, defer: setImmediate, onRunaway: (at) => stops.push(at) }),
  };
}

describe('the guard', () => {
  it.each([
    'for (;;) {}',
    'for (;;) await 0;',
    'do; while (true)',
    'a: while (true) continue a;',
    'for (const _ of { [Symbol.iterator]: () => ({ next: Object }) });',
    'while (true) try { while (true); } catch {}',
    'const again = () => Promise.resolve().then(again); await again();',
    'const slow = (n) => n < 2 ? n : slow(n - 1) + slow(n - 2); slow(99);',
  ])('stops %s', async (code) => {
    const { guard, stops } = tickingGuard();
    await expect(runInNode(`\n${code}`, guard)).rejects.toThrow(RunEnded);
    expect(stops).toEqual([{ file: 'index.js', line: 2 }]);
  });

  it('blames the loop, not the function that it calls', async () => {
    const { guard, stops } = tickingGuard();
    await expect(runInNode('const step = () => {};\nwhile (true) step();', guard)).rejects.toThrow(RunEnded);
    expect(stops).toEqual([{ file: 'index.js', line: 2 }]);
  });

  it('lets a loop that gives the thread back run past the budget', async () => {
    const { guard, stops } = tickingGuard();
    const code = `let turns = 0; while (turns < 3000) { turns++; await new Promise(setImmediate); } say(turns);`;
    expect(await runInNode(code, guard)).toEqual([3000]);
    expect(stops).toEqual([]);
  });

  const { statement } = fc.letrec((tie) => {
    const fill = (templates, ...parts) =>
      fc
        .tuple(fc.constantFrom(...templates), ...parts)
        .map(([text, ...values]) => text.replace(/#(\d)/g, (_, at) => values[at]));
    const expressions = [
      '(#0 + #1)',
      '(() => #0)()',
      '((a = #0) => ({ a }))().a',
      '(a => b => a - b)(#0)(#1)',
      '(function () { "use strict"; return #0 })()',
      '[...(function* () { yield #0; yield* [#1] })()][1]',
      '({ get a() { return #0 } }).a',
      'new (class { a = #0; b() { return this.a } })().b()',
      '`${#0}`.length',
      '(() => { try { throw #0, #1 } catch (e) { return e } })()',
    ];
    const statements = [
      'for (let i = 0; i < 2; i++) #0',
      'for (const i of [1, 2]) { #0 if (i) continue; #1 }',
      'for (const key in { a: 1, b: 2 }) #0',
      '{ let i = 0; while (i++ < 2) #0 }',
      '{ let i = 0; do #0 while (++i < 2) }',
      'if (n % 2) for (const i of [1]) #0 else #1',
      'for (const i of [1, 2]) try { #0 throw i } catch { #1 break } finally { n++ }',
      'for await (const i of [1, 2]) #0',
      'switch (n % 2) { case 0: #0 default: #1 }',
    ];
    return {
      expression: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('n', '1', 'n++'),
        fill(expressions, tie('expression'), tie('expression')),
      ),
      statement: fc.oneof(
        { maxDepth: 3 },
        fill(
          ['say(#0);', 'say(#0)\n', 'n = await #0;', 'say(await(async()=>await #0)());'],
          tie('expression'),
        ),
        fill(statements, tie('statement'), tie('statement')),
      ),
    };
  });

  it('leaves what code computes unchanged', async () => {
    const AsyncFunction = (async () => {}).constructor;
    const property = fc.asyncProperty(
      fc.array(statement, { minLength: 1, maxLength: 4 }),
      async (statements) => {
        const code = `let n = 1;\n${statements.join('\n')}\nsay(n);`;
        const unguarded = [];
        await new AsyncFunction('say', `'use strict';${code}`)((value) => unguarded.push(value));
        expect(await runInNode(code)).toEqual(unguarded);
      },
    );
    await fc.assert(property, { seed: 2026, numRuns: 300 });
  });
});
