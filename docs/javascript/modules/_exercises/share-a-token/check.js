import { expect, requirement } from 'check';
import { signIn } from './models/session';
import headers from './services/headers';
import * as tokens from './utils/token';

requirement('token.js exports just the two functions', () => {
  expect(
    Object.keys(tokens).sort(),
    'the exports of token.js',
  ).toEqual(['getToken', 'setToken']);
});

requirement('signIn stores its token', () => {
  signIn('token-omar');
  expect(
    tokens.getToken?.(),
    "getToken() after signIn('token-omar')",
  ).toBe('token-omar');
});

requirement('headers gives the latest token', () => {
  for (const token of ['token-sofia', null]) {
    tokens.setToken?.(token);
    expect(
      headers(),
      `headers() after the token is set to ${token}`,
    ).toEqual({ token });
  }
});

// index.js signs in, so this needs a run without it.
requirement(
  'The token is null at first',
  { files: { 'index.js': '' } },
  () => {
    expect(
      tokens.getToken?.(),
      'getToken() before anyone signs in',
    ).toBe(null);
  },
);
