import { expect, requirement, screen, user } from 'check';

async function omarsMeal() {
  await user.type(
    screen.getByLabelText('Meal for Mei'),
    'fish',
  );
  await user.click(screen.getByRole('button'));
  return screen.getByLabelText('Meal for Omar').value;
}

const keyedBy = (key) => ({
  files: {
    'index.jsx': (code) =>
      code.replace('key={index}', `key={${key}}`),
  },
});

requirement('By index, Omar gets the fish', async () => {
  expect(await omarsMeal(), 'his meal').toBe('fish');
});

requirement(
  'By name, it leaves with Mei',
  keyedBy('name'),
  async () => {
    expect(await omarsMeal(), 'his meal').toBe('');
  },
);

requirement(
  'A random key loses what was typed',
  keyedBy('Math.random()'),
  async () => {
    await user.type(
      screen.getByLabelText('Meal for Omar'),
      'rice',
    );
    expect(await omarsMeal(), 'his meal').toBe('');
  },
);
