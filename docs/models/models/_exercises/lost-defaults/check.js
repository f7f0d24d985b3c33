import { expect, requirement, store } from 'check';

requirement('The saved theme joins the defaults', () => {
  expect(store.getState().settings, 'the settings').toEqual({
    theme: 'dark',
    language: 'English',
  });
});

const otherUser = {
  'saved.js': "export default { language: 'Italian' };",
};

requirement(
  'So does a saved language',
  { files: otherUser },
  () => {
    expect(store.getState().settings, 'the settings').toEqual({
      theme: 'light',
      language: 'Italian',
    });
  },
);
