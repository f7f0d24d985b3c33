import { expect, logs, requirement, settled } from 'check';

const edit = (from, to) => ({
  files: { 'index.js': (code) => code.replace(from, to) },
});

requirement(
  'With put, the order ships first',
  edit('put.resolve', 'put'),
  async () => {
    await settled();
    expect(logs(), 'the logs').toEqual([
      'shipped',
      'order/pay',
    ]);
  },
);

requirement(
  'With preventDefault, place never goes on',
  edit(
    'console.log(key)',
    'console.log(key) || error.preventDefault()',
  ),
  async () => {
    await settled();
    expect(logs(), 'the logs').toEqual(['order/pay']);
  },
);
