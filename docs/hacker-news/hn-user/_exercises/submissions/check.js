import {
  expect,
  navigate,
  requirement,
  server,
  settled,
  texts,
  waitFor,
} from 'check';

const ITEM = 'GET /api/hn/items/:id';
const START = { address: '/#/top', network: { delay: 10 } };

async function openFromTop() {
  await settled();
  await navigate('/#/user/kenji_s');
}

requirement('His four stories show', async () => {
  server.set({ delay: 10 });
  await navigate('/#/user/kenji_s');
  await settled();
  expect(texts('h2 a').length, 'the number of stories').toBe(4);
});

requirement(
  'Stories that the app has are not fetched again',
  START,
  async () => {
    await openFromTop();
    await settled();
    expect(
      server
        .requests(ITEM)
        .map(({ path }) => path)
        .sort(),
      'the requests after a visit to Top',
    ).toEqual(['/api/hn/items/161', '/api/hn/items/169']);
  },
);

requirement(
  'The stories load together, under the profile',
  async () => {
    const before = server.requests(ITEM).length;
    server.answer(ITEM, { delay: 60000, times: Infinity });
    await navigate('/#/user/ohaddad');
    await waitFor(() => {
      expect(
        texts('h1'),
        'the heading, while the stories load',
      ).toEqual(['ohaddad']);
      expect(
        server.requests(ITEM).length - before,
        'the number of stories requested at once',
      ).toBe(2);
    });
  },
);
