import {
  expect,
  requirement,
  screen,
  server,
  store,
  user,
  waitFor,
} from 'check';

requirement('An unchanged note sends nothing', async () => {
  await waitFor(() => store.actions('note/autosave').length);
  expect(server.requests(), 'the requests').toEqual([]);
});

requirement('A changed note is saved', async () => {
  await user.type(screen.getByLabelText('Note'), '!');
  await screen.findByText('Saved');
  expect(server.requests()[0].body, 'the body').toEqual({
    text: 'Write a model!',
  });
});
