import {
  assert,
  expect,
  requirement,
  screen,
  user,
} from 'check';
import account from './models/account';

const makeState = () => ({
  profile: { name: 'Omar Haddad' },
  notify: {
    email: { news: true },
    phone: { news: true, replies: true },
  },
});
const toggle = (state) =>
  account.reducers.toggle(state, {
    channel: 'phone',
    topic: 'news',
  });

requirement('A click ticks the box', async () => {
  const [box] = screen.getAllByRole('checkbox');
  await user.click(box);
  assert(
    box.checked,
    'The first box is still empty after a click.',
  );
});

requirement('One setting flips, in the new state only', () => {
  const before = makeState();
  expect(
    toggle(before).notify.phone,
    'the new phone settings',
  ).toEqual({ news: false, replies: true });
  expect(before.notify.phone, 'the old phone settings').toEqual(
    { news: true, replies: true },
  );
});

requirement('Everything else is shared', () => {
  const before = makeState();
  const after = toggle(before);
  assert(
    after.profile === before.profile,
    'profile did not change, so it should be the same object as before.',
  );
  assert(
    after.notify.email === before.notify.email,
    'Only phone changed, so notify.email should be the same object as before.',
  );
});
