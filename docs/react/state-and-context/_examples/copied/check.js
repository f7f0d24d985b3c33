import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

async function totalOfTwo() {
  await user.click(screen.getByRole('button'));
  screen.getByText('Cups: 2');
  return texts('p')[0];
}

requirement('The copy stays behind', async () => {
  expect(await totalOfTwo(), 'the total').toBe('Total: ¥9');
});

const files = {
  'index.jsx': (code) =>
    code.replace(
      '[total] = useState(cups * 9)',
      'total = cups * 9',
    ),
};

requirement(
  'A worked-out total follows',
  { files },
  async () => {
    expect(await totalOfTwo(), 'the total').toBe('Total: ¥18');
  },
);
