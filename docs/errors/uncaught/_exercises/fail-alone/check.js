import {
  assert,
  createApp,
  expect,
  requirement,
  server,
  settled,
} from 'check';
import guests from './models/guests';

const ROUTE = 'POST /api/invitations';
const emails = [
  'amara@example.com',
  'lucas@example.com',
  'mei@example.com',
];
let app;
let markedAtEnd;
let endedAt;

requirement(
  'All the requests start together',
  { timeout: 30000 },
  async () => {
    server.answer(
      ROUTE,
      { body: {}, delay: 250 },
      {
        status: 422,
        body: { message: 'Mailbox full' },
        delay: 10,
      },
      { body: {}, delay: 6500 },
    );
    app = await createApp(guests);
    await app
      .dispatch({ type: 'guests/inviteAll', emails })
      .catch(() => {});
    markedAtEnd = Object.keys(app.getState().guests).length;
    endedAt = performance.now();
    await settled({ timeout: 8000 });

    const sent = server.requests(ROUTE);
    expect(
      sent.map(({ body }) => body.email),
      'the addresses invited',
    ).toEqual(emails);
    assert(
      sent[2].startedAt < sent[0].endedAt,
      'The last request waited for the first to end.',
    );
  },
);

requirement(
  'Each guest is marked as their request ends',
  () => {
    expect(app.getState().guests, 'the marks').toEqual({
      'amara@example.com': 'Sent',
      'lucas@example.com': 'Mailbox full',
      'mei@example.com': 'Sent',
    });
    const [slow, quick] = server.requests(ROUTE);
    const marked = app
      .actions('guests/mark')
      .map(({ email }) => email);
    assert(
      quick.endedAt >= slow.endedAt ||
        marked.lastIndexOf(emails[1]) <
          marked.lastIndexOf(emails[0]),
      'The quickest answer was not marked until a slower one had come.',
    );
  },
);

requirement('The hook hears nothing', () => {
  expect(
    app.errors().map(({ message }) => message),
    'what the hook heard',
  ).toEqual([]);
});

requirement('The effect lasts until the last answer', () => {
  expect(
    markedAtEnd,
    'the number of guests marked when the effect ended',
  ).toBe(3);
  expect(
    Math.round(endedAt - server.requests(ROUTE).at(-1).endedAt),
    'the milliseconds that it lasted after the last response',
  ).toBeLessThan(400);
});
