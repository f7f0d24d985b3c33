import { match } from 'path-to-regexp';

const matchOrder = match('/orders/:id');

export function selectOpenOrder(state) {
  const { location } = state.router;
  const found = matchOrder(location.pathname);
  if (!found) return null;
  const tab = new URLSearchParams(location.search).get('tab');
  return { id: Number(found.params.id), tab: tab ?? 'items' };
}
