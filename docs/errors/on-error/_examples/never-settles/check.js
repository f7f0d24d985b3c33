import {
  expect,
  logs,
  requirement,
  screen,
  settled,
  text,
  user,
} from 'check';

async function send() {
  await user.click(screen.getByRole('button'));
  await settled();
}

requirement('The button never comes back', async () => {
  await send();
  expect(logs(), 'the logs').toEqual(['hook: HTTP 503']);
  expect(text(), 'the button').toBe('Sending…');
});

const rejecting = {
  'index.jsx': (code) =>
    code.replace('error.preventDefault();', ''),
};

requirement(
  'Without preventDefault it does',
  { files: rejecting },
  async () => {
    await send();
    await screen.findByText('Send the report');
    expect(logs(), 'the logs').toEqual([
      'hook: HTTP 503',
      'component: HTTP 503',
    ]);
  },
);
