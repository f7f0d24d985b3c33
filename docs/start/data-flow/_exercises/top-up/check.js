import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

const press = (name) => user.click(screen.getByText(name));
const balance = () => store.getState().card;

requirement('Ride still costs ¥3', async () => {
  const before = balance();
  await press('Ride, ¥3');
  expect(balance(), 'the balance after a ride').toBe(
    before - 3,
  );
});

requirement('The reducer adds any amount', async () => {
  const before = balance();
  await store.dispatch({ type: 'card/topUp', amount: 35 });
  expect(
    balance(),
    `the balance after adding 35 to ${before}`,
  ).toBe(before + 35);
});

for (const amount of [20, 50]) {
  const name = `Top up ¥${amount}`;
  requirement(`${name} sends its amount`, async () => {
    const earlier = store.actions('card/topUp').length;
    await press(name);
    const sent = store.actions('card/topUp').slice(earlier);
    expect(
      sent.length,
      'the number of card/topUp actions from one press',
    ).toBe(1);
    expect(sent[0].amount, 'the action’s amount').toBe(amount);
  });
}
