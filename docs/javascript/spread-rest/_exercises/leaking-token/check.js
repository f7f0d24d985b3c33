import { expect, requirement } from 'check';
import { optionsFor } from './options';

const accept = 'application/json';

requirement('A token joins the defaults', () => {
  expect(optionsFor('token-omar'), 'the options').toEqual({
    method: 'GET',
    headers: { accept, token: 'token-omar' },
  });
});

requirement('A guest has no token', () => {
  optionsFor('token-omar');
  expect(optionsFor(), 'the guest’s options').toEqual({
    method: 'GET',
    headers: { accept },
  });
});

requirement(
  'A later call leaves an earlier result alone',
  () => {
    const first = optionsFor('token-mei');
    optionsFor('token-omar');
    expect(first.headers.token, 'the first call’s token').toBe(
      'token-mei',
    );
  },
);
