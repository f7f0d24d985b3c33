import { expect, it } from 'vitest';
import { fact } from '../../protocol/sentences/fact';
import { describeError } from './describeError';
import { errorInEnglish } from './errorInEnglish';
import { factError } from './factError';

const assigned = fact('import.assigned', { name: 'count' });

it('is an ordinary error in English to a program, and a fact to the page', () => {
  const error = factError(assigned, errorInEnglish, TypeError);
  expect(String(error)).toBe("TypeError: Assignment to constant variable: 'count' is an import.");
  expect(Object.keys({ ...error })).toEqual([]);
  expect(describeError(error)).toEqual(fact('error.named', { name: 'TypeError', message: assigned }));
});

it('shows the message that a program has put in its place', () => {
  const error = Object.assign(factError(assigned, errorInEnglish), { message: 'Could not save' });
  expect(describeError(error)).toBe('Error: Could not save');
});

it('describes a thrown value that is not an error', () => {
  expect(describeError(null)).toEqual(fact('error.uncaught', { value: 'null' }));
});
