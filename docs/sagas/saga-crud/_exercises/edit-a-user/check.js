import {
  address,
  assert,
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
  user,
} from 'check';

server.set({ delay: 30 });

const field = (label) => screen.getByLabelText(label);
const save = () => user.click(screen.getByText('Save'));

async function open(id) {
  await navigate(`/#/users/${id}/edit`);
  await settled();
}

async function fill(label, value) {
  await user.clear(field(label));
  await user.paste(value);
}

requirement('The form follows the address', async () => {
  expect(field('Name').value, 'the name of user 1').toBe(
    'Mei Lin',
  );
  await open(2);
  expect(field('Name').value, 'the name of user 2').toBe(
    'Omar Haddad',
  );
});

requirement('A refusal is shown in the form', async () => {
  await open(1);
  await fill('Email', 'omar@example.com');
  await save();
  await settled();
  expect(address(), 'the address').toBe('/#/users/1/edit');
  expect(
    texts('form [role=alert]').length,
    'the number of messages in the form',
  ).toBe(1);
  expect(field('Email').value, 'the email').toBe(
    'omar@example.com',
  );

  server.answer('PUT /api/users/1', {
    status: 500,
    body: { message: 'The database is down' },
  });
  await fill('Email', 'mei@example.org');
  await save();
  await settled();
  expect(
    texts('form [role=alert]'),
    'the messages after an error that belongs to no field',
  ).toEqual(['The database is down']);
});

requirement('A save waits, then goes to the list', async () => {
  await open(1);
  await fill('Email', 'mei.lin@example.com');
  const before = store.actions(
    '@@redux-form/START_SUBMIT',
  ).length;
  await save();
  assert(
    store.actions('@@redux-form/START_SUBMIT').length > before,
    'Save was never disabled: the form did not know that it had to wait.',
  );
  await settled();
  expect(address(), 'the address').toBe('/#/users');
  expect(texts('li')[0], 'the first row').toContain(
    'mei.lin@example.com',
  );
});
