import {
  createApp,
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';
import help from './models/help';

const expectOpen = (open) =>
  expect(store.getState().help, 'the state of help').toBe(open);

requirement(
  '? opens the help, and other keys do not',
  async () => {
    await user.keyboard('a');
    expect(
      store.getState().help,
      'the state of help after the key a',
    ).toBe(false);
    await user.keyboard('?');
    expectOpen(true);
  },
);

requirement('Escape closes it, even from the box', async () => {
  await store.dispatch({ type: 'help/open' });
  await user.type(screen.getByRole('textbox'), '{Escape}');
  expectOpen(false);
});

requirement('A ? in the box is only text', async () => {
  await store.dispatch({ type: 'help/close' });
  await user.type(screen.getByRole('textbox'), '?');
  expectOpen(false);
});

requirement('A removed model hears no keys', async () => {
  const app = await createApp(help);
  await app.unmodel('help');
  await user.keyboard('{Escape}');
  expect(
    app.actions('help/close').length,
    'the number of actions after unmodel',
  ).toBe(0);
});
