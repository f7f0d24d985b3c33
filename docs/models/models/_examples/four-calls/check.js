import {
  errors,
  expect,
  requirement,
  screen,
  text,
  user,
} from 'check';

requirement('The app runs', async () => {
  await user.click(screen.getByText('Add tea'));
  expect(text(), 'the page').toContain('In the basket: 1');
});

const noRouter = {
  'index.jsx': (code) => code.replace(/app\.router.*/, ''),
};

requirement('start needs a router', { files: noRouter }, () => {
  expect(errors().join(), 'the error').toContain(
    'router must be registered',
  );
});
