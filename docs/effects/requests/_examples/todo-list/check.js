import {
  allow,
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  text,
  texts,
  user,
  waitFor,
  warnings,
} from 'check';

allow({ warns: 'HTTP 500' });

async function add(todo) {
  await user.type(screen.getByRole('textbox'), todo);
  await user.click(screen.getByText('Add'));
  await settled();
}

requirement(
  'The answer to the POST brings the id',
  async () => {
    await screen.findByText('Write a model');
    await add('Call');
    const [{ body, headers }] = server.requests(
      'POST /api/todos',
    );
    expect(body, 'the body').toEqual({ text: 'Call' });
    expect(headers['content-type'], 'the type').toBe(
      'application/json',
    );
    expect(store.getState().todos[3].id, 'the id').toBe(4);
  },
);

requirement('Ticking and removing use that id', async () => {
  await user.click(screen.getByLabelText('Call'));
  await waitFor(() =>
    expect(
      screen.getByLabelText('Call').checked,
      'the tick',
    ).toBe(true),
  );
  await user.click(screen.getAllByText('Remove')[3]);
  await waitFor(() =>
    expect(text(), 'the page').not.toContain('Call'),
  );
  const sent = server.requests('/api/todos/4');
  expect(
    sent.map(({ method }) => method),
    'the methods',
  ).toEqual(['PATCH', 'DELETE']);
});

requirement('A failed POST changes nothing', async () => {
  server.set({ failNext: true });
  await add('Pack');
  expect(texts('tr').length, 'the number of todos').toBe(3);
  expect(screen.getByRole('textbox').value, 'the box').toBe(
    'Pack',
  );
  expect(warnings(), 'the console').toContain('HTTP 500');
});
