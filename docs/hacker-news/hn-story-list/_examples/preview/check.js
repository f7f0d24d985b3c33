import {
  requirement,
  screen,
  server,
  settled,
  user,
} from 'check';

requirement(
  'A tab, a discussion and an author open',
  async () => {
    await screen.findByText(/The lighthouse keeper/);
    server.set({ delay: 10 });
    await user.click(screen.getByText('Show'));
    await settled();
    await user.click(screen.getAllByText('9 comments')[0]);
    await screen.findAllByText('Hide');
    await user.click(screen.getAllByText('slowloop')[0]);
    await screen.findByText('5,929 karma');
  },
);
