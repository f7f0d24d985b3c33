import { requirement, screen, server } from 'check';

requirement('Messages reach the page', async () => {
  await screen.findByText('Live');
  server.push('/ws/hn', { id: 7, score: 42 });
  await screen.findByText('Story 7 has 42 points');
});

requirement('A lost connection shows', async () => {
  server.set({ offline: true });
  await screen.findByText('Not connected');
});
