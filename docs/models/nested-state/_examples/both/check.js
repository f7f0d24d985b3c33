import { expect, requirement, store } from 'check';

const braces = {
  'index.js': (code) =>
    code.replace('tags.push(payload)', '{ $&; }'),
};

requirement('Braces mend it', { files: braces }, () => {
  expect(store.getState().tags, 'the tags').toEqual(['urgent']);
});
