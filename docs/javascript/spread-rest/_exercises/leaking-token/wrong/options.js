const defaults = {
  method: 'GET',
  headers: { accept: 'application/json' },
};

export function optionsFor(token) {
  const options = { ...defaults };
  if (token) options.headers = { token };
  return options;
}
