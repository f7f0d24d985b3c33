import {
  expect,
  requirement,
  screen,
  settled,
  texts,
  user,
} from 'check';

async function signIn() {
  await user.click(screen.getByText('Sign in'));
  await settled();
  return texts('h3')[0];
}

requirement(
  'put moves on before the profile comes',
  async () => {
    expect(await signIn(), 'the greeting').toBe(
      'Hello, undefined',
    );
  },
);

requirement(
  'A second press finds the old profile',
  async () => {
    expect(await signIn(), 'the greeting').toBe(
      'Hello, Mei Lin',
    );
  },
);

const resolving = {
  'models/session.js': (code) =>
    code.replace('put(', 'put.resolve('),
};

requirement(
  'put.resolve waits',
  { files: resolving },
  async () => {
    expect(await signIn(), 'the greeting').toBe(
      'Hello, Mei Lin',
    );
  },
);
