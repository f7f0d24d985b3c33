import { exerciseTrials } from '../../../scripts/lesson/exerciseTrials';
import { expect, test } from '../../support/frameTest';

const CHECK = `import { expect, logs, requirement } from 'check';
  import { add } from './index';
  requirement('Greets', () => expect(logs()).toEqual(['hi']));
  requirement('Adds', () => expect(add(1, 2)).toBe(3));
  requirement('Adds 0', { fresh: true }, () => expect(add(1, 0)).toBe(1));
  requirement('Careless', () => add(1, 2) === 4 || expect(add(0, 0).toFixed()).toBe('0'));
  requirement('Twice', () => expect(1).toBe(1));
  requirement('Twice', () => expect(1).toBe(1));`;

const adds = (sum: string, top = `console.log('hi');`) => `${top}\nexport const add = (a, b) => ${sum};`;
const WARNS = `{ try { return missing; } catch (error) { console.error(error.message); } }`;

const CASES: [name: string, code: string, requirement: string, fault?: string, throws?: string][] = [
  ['its first failure', adds('a - b'), 'Adds'],
  ['a later failure', adds('a - b', ''), 'Adds'],
  ['a later failure in a run of its own', adds('a * b'), 'Adds 0'],
  ['an error that it throws on purpose', adds(`{ throw new Error('No'); }`), 'Adds'],
  ['a declared ReferenceError', adds('a + c'), 'Adds', undefined, 'c is not defined'],
  ['an unknown title', adds('a - b'), 'Add', 'The check has no requirement "Add"'],
  ['a title that stands twice', adds('a - b'), 'Twice', 'Several requirements'],
  ['a requirement that passes', adds('a - b'), 'Greets', 'It passes "Greets"'],
  ['no failure at all', adds('a + b'), 'Adds', 'It passes the check'],
  ['a syntax error', '(', 'Adds', 'must compile'],
  ['a crash at start', adds('a - b', 'null.x;'), 'Adds', 'never reached "Adds"'],
  ['a ReferenceError', adds('a + c'), 'Adds', 'broken by accident'],
  ['a ReferenceError that is caught and logged', adds(WARNS), 'Adds', 'broken by accident'],
  ['a TypeError', adds('a.plus(b)'), 'Adds', 'broken by accident'],
  ['a declared error that does not happen', adds('a - b'), 'Adds', 'no such error', 'Oops'],
  ['a requirement that asserts nothing', adds('4'), 'Careless', 'because of the check'],
  ['an error in the check', adds('null'), 'Careless', 'because of the check'],
];

for (const [name, code, requirement, fault, throws] of CASES) {
  test(`a wrong answer with ${name} proves ${fault ? 'nothing' : 'its requirement'}`, async ({ frame }) => {
    const trials = exerciseTrials({
      exercise: { id: 'sample', example: { kind: 'project', files: {} }, solution: {}, check: CHECK },
      wrong: { wrong: { 'index.js': code } },
      right: {},
      refusals: { wrong: { requirement, throws, source: 'wrong.diff' } },
    });
    const { faults } = await trials.at(-1)!.run(frame);
    expect(faults.map((text) => text.split('\n')[0])).toEqual(fault ? [expect.stringContaining(fault)] : []);
  });
}
