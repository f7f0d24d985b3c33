import { expect, logs, requirement, settled } from 'check';

const files = {
  'index.js': (code) => code.replace('// error.', 'error.'),
};

requirement(
  'After preventDefault, nothing settles',
  { files },
  async () => {
    await settled();
    expect(logs().at(-1), 'the last row').toBe(
      'hook: Not sent',
    );
  },
);
