import {
  address,
  errors,
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  user,
} from 'check';

const field = (label) => screen.getByLabelText(label);
const save = () => user.click(screen.getByText('Save'));

requirement('A refusal is shown at its field', async () => {
  await user.click(screen.getByText('Add a product'));
  await user.type(field('Price'), '8');
  await save();
  await screen.findByText(/needs a name/);
  expect(field('Price').value, 'the price').toBe('8');
});

requirement('A saved product gets its page', async () => {
  await user.type(field('Name'), 'Tin');
  await save();
  await screen.findByText('Price: ¥8');
  expect(address(), 'the address').toBe('/#/products/5');
});

requirement('Edit changes the same product', async () => {
  await user.click(screen.getByText('Edit'));
  await settled();
  expect(field('Name').value, 'the name').toBe('Tin');
  await user.type(field('Price'), '0');
  await save();
  await screen.findByText('Price: ¥80');
  expect(
    server.requests('PUT /api/products/5').length,
    'the PUT requests',
  ).toBe(1);
});

requirement('The form follows the address', async () => {
  await navigate('/#/products/1/edit');
  await screen.findByDisplayValue('Green tea');
  await navigate('/#/products/2/edit');
  await screen.findByDisplayValue('Clay teapot');
});

const wrongKey = {
  'index.jsx': (code) =>
    code.replace('form: form', 'forms: form'),
};

requirement(
  'Under another key, typing is ignored',
  { files: wrongKey },
  async () => {
    await user.click(screen.getByText('Add a product'));
    await user.type(field('Name'), 'Tin');
    expect(field('Name').value, 'the name').toBe('');
    expect(errors(), 'the errors').toEqual([]);
  },
);
