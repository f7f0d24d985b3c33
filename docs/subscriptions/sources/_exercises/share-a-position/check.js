import {
  assert,
  createApp,
  expect,
  requirement,
  server,
  settled,
  sleep,
  vi,
} from 'check';
import courier from './models/courier';

// The check plays the phone, so that it decides when it moves.
const watches = new Map();
let lastId = 0;
const { geolocation } = navigator;
vi.spyOn(geolocation, 'watchPosition').mockImplementation(
  (move, fail) => {
    lastId += 1;
    watches.set(lastId, { move, fail });
    return lastId;
  },
);
vi.spyOn(geolocation, 'clearWatch').mockImplementation((id) =>
  watches.delete(id),
);

const at = (latitude) => ({ latitude, longitude: 120.15 });
const moveTo = (latitude) =>
  watches.forEach(({ move }) =>
    move({ coords: { ...at(latitude), accuracy: 15 } }),
  );

async function share() {
  watches.clear();
  const app = await createApp(courier);
  app.dispatch({ type: 'courier/share' });
  await sleep(0);
  expect(
    watches.size,
    'the number of watches after Share',
  ).toBe(1);
  return app;
}

server.answer(
  'POST /api/places',
  {
    body: {},
    delay: 6500,
  },
  { body: {}, delay: 60, times: Infinity },
);

requirement(
  'After each request, the newest position is sent',
  async () => {
    const app = await share();
    moveTo(30.21);
    await sleep(20);
    [30.22, 30.23, 30.24].forEach(moveTo);
    await sleep(6500);
    await settled();

    const sent = server.requests('POST /api/places');
    expect(
      sent.map(({ body }) => body?.latitude),
      'the latitudes sent, of four in quick succession',
    ).toEqual([30.21, 30.24]);
    expect(sent[1].body, 'the place sent').toEqual(at(30.24));
    assert(
      sent[1].startedAt >= sent[0].endedAt,
      'Two requests were under way at once.',
    );
    expect(
      app.getState().courier.place,
      'the place in the state',
    ).toEqual(at(30.24));
  },
);

requirement('Stop clears the watch', async () => {
  const app = await share();
  await app.dispatch({ type: 'courier/stop' });
  expect(watches.size, 'the number of watches after Stop').toBe(
    0,
  );
});

requirement('A failed watch ends the sharing', async () => {
  const app = await share();
  watches.forEach(({ fail }) =>
    fail?.({ code: 1, message: 'User denied Geolocation' }),
  );
  await settled();
  expect(
    app.getState().courier.sharing,
    'sharing, after the failure',
  ).toBe(false);
  expect(watches.size, 'the number of watches left').toBe(0);
});
