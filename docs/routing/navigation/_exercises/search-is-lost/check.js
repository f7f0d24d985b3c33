import {
  expect,
  navigate,
  requirement,
  screen,
  texts,
  user,
  waitFor,
} from 'check';

async function searchFor(words) {
  await navigate('/#/');
  const input = await screen.findByLabelText('Product');
  await user.clear(input);
  await user.type(input, words);
  await user.click(screen.getByText('Search'));
  await waitFor(() =>
    expect(texts('h2')[0], 'the heading').toBe(
      `Results for ${words}`,
    ),
  );
}

requirement('A word reaches the results', () =>
  searchFor('tea'),
);

requirement('So does text with an &', () =>
  searchFor('cups & trays'),
);
