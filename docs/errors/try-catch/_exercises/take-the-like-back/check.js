import {
  createApp,
  expect,
  requirement,
  server,
  settled,
} from 'check';
import likes from './models/likes';

server.set({ delay: 10 });
const like = (app) =>
  void app.dispatch({ type: 'likes/like' }).catch(() => {});
const expectLikes = (app, count) =>
  expect(app.getState().likes, 'the likes').toBe(count);

requirement('A like shows at once, and stays', async () => {
  const app = await createApp(likes);
  like(app);
  expectLikes(app, 13);
  await settled();
  expectLikes(app, 13);
});

requirement('A failure is undone and reported', async () => {
  const app = await createApp(likes);
  server.answer('POST /api/likes', { status: 500 });
  like(app);
  await settled();
  expectLikes(app, 12);
  expect(
    app.errors().length,
    'the number of errors that reached the hook',
  ).toBe(1);
});

requirement('A second like survives the undoing', async () => {
  const app = await createApp(likes);
  server.answer('POST /api/likes', { status: 500 });
  like(app);
  like(app);
  await settled();
  expectLikes(app, 13);
});
