import {
  createApp,
  expect,
  requirement,
  server,
  settled,
} from 'check';
import model from './models/product';

const fields = { name: 'Clay teapot', price: 45, version: 1 };
const newer = {
  id: 2,
  name: 'Yixing teapot',
  price: 60,
  version: 5,
};

// Saves in a new app, and tells what came of the given answer.
async function save(answer) {
  server.answer('PUT /api/products/2', { ...answer, delay: 0 });
  const app = await createApp(model, {
    onError: (error) => error.preventDefault(),
  });
  app.dispatch({ type: 'product/save', id: 2, fields });
  await settled();
  return {
    ...app.getState().product,
    heard: app.errors().map(({ message }) => message),
  };
}

server.answer('GET /api/products/2', {
  body: newer,
  delay: 0,
  times: Infinity,
});

requirement('A good save still works', async () => {
  const { text } = await save({ body: newer });
  expect(text, 'the message').toBe('Saved');
});

requirement('Errors of fields go to the form', async () => {
  for (const [status, code, errors] of [
    [422, 'INVALID', { price: 'Give a price above 0' }],
    [409, 'NAME_TAKEN', { name: 'That name is in use' }],
  ]) {
    const after = await save({
      status,
      body: { code, errors },
    });
    expect(
      after.errors,
      `the form's errors after a ${status} ${code}`,
    ).toEqual(errors);
    expect(after.heard, 'what the hook heard').toEqual([]);
  }
});

requirement(
  'OUT_OF_DATE brings the newer product',
  async () => {
    const { product, text, heard } = await save({
      status: 409,
      body: { code: 'OUT_OF_DATE', message: 'Too late' },
    });
    expect(product, 'the product').toEqual(newer);
    expect(text, 'the message').toContain('Someone else');
    expect(heard, 'what the hook heard').toEqual([]);
  },
);

requirement('Everything else reaches the hook', async () => {
  const locked = await save({
    status: 409,
    body: { code: 'LOCKED', message: 'Stocktaking' },
  });
  expect(
    locked.heard,
    'what the hook heard after a 409 LOCKED',
  ).toEqual(['Stocktaking']);
  const offline = await save({ networkError: true });
  expect(
    offline.heard,
    'what the hook heard when no answer came',
  ).toEqual(['No connection']);
});
