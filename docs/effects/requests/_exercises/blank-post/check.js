import {
  assert,
  expect,
  requirement,
  screen,
  server,
  settled,
  texts,
  user,
} from 'check';
import request from './utils/request';

requirement(
  'A published post is listed with its number',
  async () => {
    await user.type(screen.getByRole('textbox'), 'Lunch');
    await user.click(screen.getByText('Publish'));
    await settled();
    const [sent] = server.requests('POST /api/feed');
    expect(sent?.body, 'the body that was sent').toEqual({
      title: 'Lunch',
    });
    expect(texts('li'), 'the list').toEqual(['#13 Lunch']);

    await user.type(screen.getByRole('textbox'), ' at "Lin"');
    const title = screen.getByRole('textbox').value;
    await user.click(screen.getByText('Publish'));
    await settled();
    expect(
      server.requests('POST /api/feed')[1]?.body,
      'the body for a title with quotes',
    ).toEqual({ title });
  },
);

requirement(
  'request throws when the server refuses',
  async () => {
    for (const status of [400, 404, 500, 503]) {
      const threw = await request(
        `/api/fail/${status}?delay=0`,
      ).then(
        () => false,
        () => true,
      );
      assert(
        threw,
        `Expected request to throw on HTTP ${status}, but it returned.`,
      );
    }
  },
);
