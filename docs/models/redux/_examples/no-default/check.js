import { expect, requirement, store } from 'check';

const mended = {
  'index.js': (code) =>
    code.replace('count + 1;', 'count + 1; return count;'),
};

requirement('A last return mends it', { files: mended }, () => {
  expect(store.getState(), 'the state').toEqual({ visits: 0 });
});
