export function selectOpenOrder(state) {
  const slice = 'routing' in state ? 'routing' : 'router';
  const { pathname, search } = state[slice].location;
  const [, section, id, ...rest] = pathname.split('/');
  if (section !== 'orders' || !id || rest.length) return null;
  const { tab = 'items' } = Object.fromEntries(
    new URLSearchParams(search),
  );
  return { id: +id, tab };
}
