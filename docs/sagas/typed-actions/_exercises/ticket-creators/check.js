import {
  assert,
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
  within,
} from 'check';
import * as model from './models/tickets';

const tickets = () => store.getState().tickets;
const ticket = (id) => tickets().find((each) => each.id === id);

function send(name, payload) {
  assert(
    typeof model[name] === 'function',
    `models/tickets.ts exports no creator called ${name}.`,
  );
  return store.dispatch(model[name](payload));
}

async function press(title, label) {
  const row = screen.getByText(title).closest('tr');
  await user.click(within(row).getByText(label));
}

requirement('assign sets the owner of one ticket', async () => {
  const before = ticket(33);
  await send('assign', { id: 33, owner: 'Sofia' });
  expect(
    tickets().map(({ owner }) => owner),
    'the owners',
  ).toEqual([null, 'Omar', 'Sofia']);
  expect(ticket(33).title, 'its title').toBe('Cannot sign in');
  expect(before.owner, 'the owner in the old state').toBe(null);
});

requirement('close removes one ticket', async () => {
  await send('close', 33);
  expect(
    tickets().map(({ id }) => id),
    'the ids left',
  ).toEqual([31, 32]);
});

requirement('The buttons act on their own row', async () => {
  await press('Teapot arrived broken', 'Give to Mei');
  expect(ticket(32).owner, 'the owner of ticket 32').toBe(
    'Mei',
  );
  await press('Invoice is missing', 'Close');
  expect(
    texts('td:first-child'),
    'the tickets on the page',
  ).toEqual(['Teapot arrived broken']);
});
