import { expect, logs, requirement } from 'check';

const mended = {
  'index.js': (code) =>
    code.replace('tags.length', '(tags ?? []).length'),
};

requirement('?? covers null', { files: mended }, () => {
  expect(logs(), 'the console').toEqual(['0', '0']);
});
