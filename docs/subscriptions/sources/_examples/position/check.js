import {
  expect,
  requirement,
  store,
  text,
  waitFor,
} from 'check';

requirement('The position arrives', async () => {
  await waitFor(() =>
    expect(text(), 'the page').toMatch(/30\.\d{4}° N/),
  );
  expect(
    store.actions('walk/moved')[0].place,
    'the start',
  ).toEqual({
    latitude: 30.2587,
    longitude: 120.1519,
  });
});
