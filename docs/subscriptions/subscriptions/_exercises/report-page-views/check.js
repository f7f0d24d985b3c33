import {
  assert,
  createApp,
  expect,
  requirement,
  server,
  settled,
} from 'check';
import settings from './models/settings';
import views from './models/views';

let app;
let sentEarly = false;

const noteEarlySent = () => (next) => (action) => {
  if (action.type === 'views/sent') {
    sentEarly ||= !server
      .requests()
      .some(
        ({ body, outcome }) =>
          body?.pathname === action.pathname &&
          outcome === 'answered',
      );
  }
  return next(action);
};

// Gives the pathnames that are reported after a step.
async function reportedAfter(step) {
  const before = server.requests().length;
  await step();
  await settled({ timeout: 8000 });
  return server
    .requests()
    .slice(before)
    .map(({ body }) => body?.pathname);
}
const visit = (address) =>
  reportedAfter(() => app.history.push(address));

requirement(
  'The first address is reported, and so is the next',
  async () => {
    server.set({ delay: 0 });
    await settled();
    const first = await reportedAfter(async () => {
      app = await createApp([settings, views], {
        address: '/gifts',
        onAction: noteEarlySent,
      });
    });
    expect(first, 'what is sent on opening at /gifts').toEqual([
      '/gifts',
    ]);
    server.answer('POST /api/views', { delay: 6500 });
    expect(
      await visit('/teas'),
      'what is sent for /teas',
    ).toEqual(['/teas']);
    expect(
      app.getState().views,
      'the views in the state',
    ).toEqual(['/gifts', '/teas']);
    assert(
      !sentEarly,
      'sent was put before the server had answered.',
    );
  },
);

requirement(
  'Nothing is reported while sharing is off',
  async () => {
    await app.dispatch({ type: 'settings/toggle' });
    const whileOff = await visit('/cart');
    await app.dispatch({ type: 'settings/toggle' });
    expect(
      whileOff,
      'what is sent while sharing is off',
    ).toEqual([]);
    expect(
      app.getState().views,
      'the views in the state',
    ).not.toContain('/cart');
    expect(
      await visit('/teapots'),
      'what is sent once it is on again',
    ).toEqual(['/teapots']);
  },
);

requirement('It stops when the model is removed', async () => {
  app.unmodel('views');
  const before = app.actions().length;
  const sent = await visit('/help');
  const heard = app.actions().slice(before);
  assert(
    sent.length + heard.length === 0,
    'The subscription was still listening after unmodel.',
  );
});
