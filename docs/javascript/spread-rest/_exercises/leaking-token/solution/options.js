const defaults = {
  method: 'GET',
  headers: { accept: 'application/json' },
};

export function optionsFor(token) {
  const headers = { ...defaults.headers };
  if (token) headers.token = token;
  return { ...defaults, headers: headers };
}
