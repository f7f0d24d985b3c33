import { allow, expect, requirement, tests } from 'check';

allow({
  teaches: 'wrong-saga-version',
  warns: ['effectRunner', 'The above error'],
});

requirement('The tests pass', () => tests.expectToPass());

const files = {
  'profile.test.js': (code) =>
    code.replace(/.*/, "import { effects } from 'dva/saga';"),
};

requirement(
  "With dva's helpers both fail",
  { files },
  async () => {
    const messages = (await tests.results()).map(
      ({ message }) => message,
    );
    const mixUp = expect.stringContaining(
      'effectRunner is not a function',
    );
    expect(messages, 'the messages').toEqual([mixUp, mixUp]);
  },
);
