import {
  address,
  expect,
  requirement,
  settled,
  texts,
  user,
  waitFor,
  within,
} from 'check';
import { startHelp } from './help';

const topic = (id) => texts(`#${id} p`).join(', ');

const shows = (id, words) =>
  waitFor(() =>
    expect(topic(id), `the text in #${id}`).toContain(words),
  );

requirement('Each box opens at its own path', async () => {
  await shows('address-help', 'Parcels');
  await shows('payment-help', 'major cards');
});

requirement('A link changes only its own box', async () => {
  const box = within(document.getElementById('address-help'));
  await user.click(box.getByText('Returns'));
  await shows('address-help', 'Returns are free');
  await settled();
  await shows('payment-help', 'major cards');
  expect(address(), 'the address').toBe('/checkout');
});

requirement('A third box can start anywhere', async () => {
  const box = document.createElement('div');
  box.id = 'more-help';
  document.body.append(box);
  startHelp('#more-help', '/returns');
  await shows('more-help', 'Returns are free');
});
