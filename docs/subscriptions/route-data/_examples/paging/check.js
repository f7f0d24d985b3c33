import {
  back,
  expect,
  navigate,
  requirement,
  screen,
  settled,
  store,
  user,
} from 'check';

requirement('Each address loads its page', async () => {
  await screen.findByText('Lucas Meyer');
  await user.click(screen.getByText('3'));
  await settled();
  await back();
  await settled();
  await navigate('/#/users?page=two');
  await screen.findByText('Mei Lin');
  const pages = store.actions('users/load').map((a) => a.page);
  expect(pages, 'the pages').toEqual([2, 3, 2, 1]);
});
