import { expect, requirement } from 'check';
import { notice } from './notices';

requirement('The text alone is enough', () => {
  expect(notice('Saved'), 'the action').toEqual({
    type: 'notices/show',
    text: 'Saved',
    level: 'info',
    seconds: 3,
    id: expect.any(Number),
  });
});

requirement('Only an error stays for 10 seconds', () => {
  expect(
    notice('Disk full', 'error').seconds,
    'the seconds of an error',
  ).toBe(10);
  const warning = notice('Low stock', 'warning');
  expect(warning.level, 'the level').toBe('warning');
  expect(warning.seconds, 'the seconds of a warning').toBe(3);
});

requirement('The caller’s seconds are kept, even 0', () => {
  for (const level of ['info', 'error']) {
    for (const seconds of [0, 3]) {
      expect(
        notice('Offline', level, seconds).seconds,
        `the seconds of notice('Offline', '${level}', ${seconds})`,
      ).toBe(seconds);
    }
  }
});

requirement('Only a new notice takes a new id', () => {
  const { id } = notice('Sending');
  expect(typeof id, 'the type of the id').toBe('number');
  expect(
    notice('Sent', 'info', 3, id).id,
    'the id of a replacement',
  ).toBe(id);
  expect(
    notice('Saved').id,
    'the id of the next new notice',
  ).toBe(id + 1);
});
