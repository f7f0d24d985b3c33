import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';
import thread from './models/thread';

const mei = { id: 1, name: 'Mei' };
const sofia = { id: 3, name: 'Sofia' };
const makeState = () => ({
  ids: [9],
  comments: { 9: { id: 9, text: 'Hello', authorId: 1 } },
  users: { 1: { ...mei } },
});
const newPage = () => [
  { id: 8, text: 'Thanks', author: { ...sofia } },
  { id: 5, text: 'Agreed', author: { ...sofia } },
];
const repeatedPage = () => [
  { id: 4, text: 'Bye', author: { ...sofia } },
  {
    id: 9,
    text: 'Hello, all',
    author: { id: 1, name: 'Mei Lin' },
  },
];
const append = (payload, state = makeState()) =>
  thread.reducers.append(state, { payload });

requirement('A page is added to what was there', () => {
  const { ids, comments, users } = append(newPage());
  expect(ids, 'ids, with 8 and 5 added to 9').toEqual([
    9, 8, 5,
  ]);
  expect(comments, 'comments').toEqual({
    ...makeState().comments,
    8: { id: 8, text: 'Thanks', authorId: 3 },
    5: { id: 5, text: 'Agreed', authorId: 3 },
  });
  expect(users, 'users').toEqual({ 1: mei, 3: sofia });
});

requirement('What comes again replaces the old', () => {
  const { ids, comments, users } = append(repeatedPage());
  expect(ids, 'ids, with 4 and 9 added to 9').toEqual([9, 4]);
  expect(comments[9]?.text, 'the edited text').toBe(
    'Hello, all',
  );
  expect(users[1]?.name, 'the changed name').toBe('Mei Lin');
});

requirement('The old state and the page are left alone', () => {
  const state = makeState();
  const page = repeatedPage();
  append(page, state);
  for (const key of ['ids', 'comments', 'users']) {
    expect(state[key], `the old ${key}`).toEqual(
      makeState()[key],
    );
  }
  expect(page, 'the payload').toEqual(repeatedPage());
});

requirement('The view shows both pages', async () => {
  await user.click(screen.getByText('Load page 1'));
  await user.click(screen.getByText('Load page 2'));
  expect(texts('li b'), 'the authors').toEqual([
    'Omar Haddad',
    'Mei Lin',
    'Omar Haddad',
  ]);
});
