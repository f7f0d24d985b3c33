import {
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

const selected = () => texts('fieldset:has(b) legend');

requirement('Both addresses show, with home selected', () => {
  expect(texts('fieldset p'), 'the addresses').toEqual([
    '12 Longjing Road, Hangzhou',
    '80 Canal Street, Suzhou',
  ]);
  expect(selected(), 'the selected addresses').toEqual([
    'Home',
  ]);
});

requirement('Each button dispatches its choice', async () => {
  for (const label of ['Work', 'Home']) {
    await user.click(screen.getByText('Deliver here'));
    expect(
      store.actions().at(-1),
      `the action for ${label}`,
    ).toEqual({
      type: 'delivery/choose',
      payload: label.toLowerCase(),
    });
    expect(selected(), 'the selected addresses').toEqual([
      label,
    ]);
  }
});

requirement('The page follows the model', async () => {
  const work = {
    label: 'Studio',
    street: '5 Silk Lane',
    city: 'Wuxi',
  };
  await store.dispatch({
    type: 'delivery/save',
    payload: { work, chosen: 'work' },
  });
  expect(
    texts('fieldset p')[1],
    'the work address after the model changed it',
  ).toBe('5 Silk Lane, Wuxi');
  expect(
    selected(),
    'the selected addresses after the model chose work',
  ).toEqual(['Studio']);
});
