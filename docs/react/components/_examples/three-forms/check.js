import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';
import React from 'react';

requirement('Each form keeps its own count', async () => {
  const [first, second, third] =
    await screen.findAllByRole('button');
  for (const button of [first, second, third, second]) {
    await user.click(button);
  }
  expect(texts('button'), 'the buttons').toEqual([
    'Function ♥ 1',
    'Class ♥ 2',
    'createClass ♥ 1',
  ]);
});

requirement('React has no createClass of its own', () => {
  expect(React.createClass, 'createClass').toBeUndefined();
});
