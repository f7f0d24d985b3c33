import { assert, expect, requirement } from 'check';
import { book } from './book';
import { run } from './run';

// Books with a cinema in which one method may fail. Lists the
// calls that had ended by the time the booking did.
async function bookWith(failing) {
  const calls = [];
  const method = (name, result) => async (argument) => {
    await new Promise((resolve) => setTimeout(resolve));
    calls.push(`${name}(${argument})`);
    if (name === failing) throw new Error(`${name} failed`);
    return result;
  };
  const cinema = {
    hold: method('hold', 'B2'),
    pay: method('pay', 'ticket 81'),
    release: method('release'),
  };
  const steps = book(cinema, 'Yi Yi');
  assert(
    steps?.[Symbol.iterator],
    'book must stay a generator: function*, with no async.',
  );
  const outcome = await run(steps).then(
    (ticket) => `returned ${ticket}`,
    (error) => `threw ${error?.message}`,
  );
  return { outcome, calls };
}

const waited = 'the calls that book waited for';

requirement('A paid seat gives a ticket', async () => {
  const { outcome, calls } = await bookWith();
  expect(calls, waited).toEqual(['hold(Yi Yi)', 'pay(B2)']);
  expect(outcome, 'the outcome').toBe('returned ticket 81');
});

requirement('A failed payment releases the seat', async () => {
  const { outcome, calls } = await bookWith('pay');
  expect(calls, waited).toEqual([
    'hold(Yi Yi)',
    'pay(B2)',
    'release(B2)',
  ]);
  expect(outcome, 'the outcome').toBe('threw pay failed');
});

requirement('A failed hold releases nothing', async () => {
  const { outcome, calls } = await bookWith('hold');
  expect(calls, waited).toEqual(['hold(Yi Yi)']);
  expect(outcome, 'the outcome').toBe('threw hold failed');
});
