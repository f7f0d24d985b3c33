import {
  createApp,
  expect,
  requirement,
  server,
  sleep,
} from 'check';
import files from './models/files';
import mail from './models/mail';

server.answer('POST /api/mail', { delay: 0, times: Infinity });

async function compose() {
  const app = await createApp([files, mail]);
  const before = server.requests('POST /api/mail').length;
  return {
    send() {
      app.dispatch({ type: 'mail/send' });
    },
    attach(name, delay) {
      server.answer('POST /api/files', { body: {}, delay });
      return app.dispatch({ type: 'files/upload', name });
    },
    async expectMailWith(names) {
      await sleep(100);
      const mails = server
        .requests('POST /api/mail')
        .slice(before);
      expect(
        mails.length,
        'the number of mails sent once no upload is left',
      ).toBe(1);
      expect(
        [...mails[0].body.files].sort(),
        'the files in the mail',
      ).toEqual(names);
    },
  };
}

requirement(
  'With no upload under way, the mail goes',
  async () => {
    const { attach, send, expectMailWith } = await compose();
    await attach('invoice.pdf', 0);
    send();
    await expectMailWith(['invoice.pdf']);
  },
);

requirement(
  'It waits for every upload, even a late one',
  async () => {
    const { attach, send, expectMailWith } = await compose();
    const uploads = [
      attach('invoice.pdf', 20),
      attach('map.png', 60),
    ];
    send();
    await Promise.all([...uploads, attach('photos.zip', 6500)]);
    await expectMailWith([
      'invoice.pdf',
      'map.png',
      'photos.zip',
    ]);
  },
);
