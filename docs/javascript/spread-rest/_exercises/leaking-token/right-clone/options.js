const defaults = {
  method: 'GET',
  headers: { accept: 'application/json' },
};

export function optionsFor(token) {
  const options = structuredClone(defaults);
  if (token) options.headers.token = token;
  return options;
}
