const defaults = {
  method: 'GET',
  headers: { accept: 'application/json' },
};

export function optionsFor(token) {
  const options = { ...defaults };
  options.headers.token = token;
  return options;
}
