import {
  expect,
  requirement,
  screen,
  text,
  texts,
  user,
  waitFor,
} from 'check';

const facts = () => JSON.parse(texts('pre')[0]);

requirement('The props follow the address', async () => {
  const shown = document.querySelector('pre');
  expect(facts(), 'the facts').toEqual({
    path: '/users/:id',
    url: '/users/2',
    id: '2',
    search: '?tab=posts',
    tab: 'posts',
  });
  await user.click(screen.getByText("Mei's profile"));
  await waitFor(() =>
    expect(facts().tab, 'the tab').toBe(null),
  );
  expect(shown.isConnected, 'the same element').toBe(true);
  await user.click(screen.getByText('Go back'));
  await waitFor(() => expect(facts().id, 'the id').toBe('2'));
});

const files = {
  'routes/User.jsx': `
    export default ({ params, location, children }) =>
      [params, location.query, children].map(String).join();`,
};

requirement(
  'The props of dva 1 are gone',
  { files, address: '/#/users/2?page=3' },
  () => {
    expect(text(), 'the page').toContain(
      'undefined,undefined,undefined',
    );
  },
);
