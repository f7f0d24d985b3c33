import { expect, requirement, server, store } from 'check';

const open = (id) => store.dispatch({ type: 'users/open', id });

requirement(
  'It fetches, remembers and returns a user',
  async () => {
    expect(
      (await open(2))?.name,
      'the name of the returned user',
    ).toBe('Omar Haddad');
    expect(
      store.getState().users[2]?.name,
      'the name in the state',
    ).toBe('Omar Haddad');
  },
);

requirement(
  'A known user is returned with no request',
  async () => {
    await open(1);
    expect(
      (await open(1))?.name,
      'the name of the returned user',
    ).toBe('Mei Lin');
    expect(
      server.requests('GET /api/users/1').length,
      'the number of requests for Mei',
    ).toBe(1);

    const user = { id: 3, name: 'Sofia Bianchi' };
    await store.dispatch({ type: 'users/remember', user });
    expect(
      await open(3),
      'the result for a user who is already in the state',
    ).toEqual(user);
  },
);
