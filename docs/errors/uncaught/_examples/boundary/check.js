import {
  allow,
  expect,
  logs,
  requirement,
  screen,
  text,
  user,
} from 'check';

allow({ warns: 'An error occurred in the <Details>' });
const choose = (name) => user.click(screen.getByText(name));

requirement('Only the details are replaced', async () => {
  await choose('Sample box');
  screen.getByText('This part could not be shown.');
  await choose('Clay teapot');
  expect(text(), 'the page').toContain('costs ¥48.00');
  expect(logs(), 'the logs of the hook').toEqual([]);
});

const unguarded = {
  'Shop.jsx': (code) => code.replace(/<\/?Boundary.*/g, ''),
};

requirement(
  'With no boundary the page is blank',
  { files: unguarded },
  async () => {
    await choose('Sample box');
    expect(text(), 'the page').toBe('');
  },
);
