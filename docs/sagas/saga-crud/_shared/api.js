async function request(path, method = 'GET', values) {
  const response = await fetch(`/api/products${path}`, {
    method,
    body: values && JSON.stringify(values),
  });
  const body = await response.json();
  if (response.ok) return body;
  // `errors` has a message for each refused field.
  const { message, errors } = body;
  throw Object.assign(new Error(message), { errors });
}

export const getProducts = () => request('');
export const getProduct = (id) => request(`/${id}`);

export function saveProduct({ id, name, price }) {
  const values = { name: name ?? '', price: Number(price) };
  return id
    ? request(`/${id}`, 'PUT', values)
    : request('', 'POST', values);
}
