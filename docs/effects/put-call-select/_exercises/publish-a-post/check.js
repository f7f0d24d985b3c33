import {
  expect,
  requirement,
  screen,
  server,
  sleep,
  store,
  texts,
  user,
} from 'check';

const box = () => screen.getByLabelText('Title');
const sent = () => server.requests('POST /api/feed');

requirement(
  'The text stays until the post is saved',
  async () => {
    await user.clear(box());
    await user.paste('Lunch is here');
    server.answer('POST /api/feed', { delay: 6500 });
    await user.click(screen.getByText('Publish'));
    await sleep(6400);
    expect(sent().length, 'the number of requests').toBe(1);
    expect(box().value, 'the box, before the response').toBe(
      'Lunch is here',
    );
  },
);

requirement(
  'Then it is listed, and the form is tidied',
  async () => {
    await sleep(400);
    expect(texts('li'), 'the posts').toEqual([
      'Lunch is here, by Mei Lin',
    ]);
    expect(box().value, 'the box').toBe('');
    expect(texts('[role=status]'), 'the message').toEqual([
      'Saved as post 13',
    ]);

    await user.type(box(), 'Tea is here');
    await user.click(screen.getByText('Publish'));
    await sleep(600);
    expect(
      texts('[role=status]'),
      'the message for a second post',
    ).toEqual(['Saved as post 14']);
  },
);

requirement(
  'The effect finds the author and returns the id',
  async () => {
    const title = 'New prices';
    const author = 'Omar Haddad';
    server.answer('POST /api/feed', {
      body: { id: 71, title, author },
      delay: 10,
    });
    await store.dispatch({
      type: 'session/switch',
      name: author,
    });
    const id = await store.dispatch({
      type: 'posts/publish',
      title,
    });
    expect(sent().at(-1)?.body, 'what was sent').toEqual({
      title,
      author,
    });
    expect(id, 'what the effect returned').toBe(71);
    expect(
      store.getState().posts.at(-1)?.id,
      'the id of the last post in the state',
    ).toBe(71);
  },
);
