import { match } from 'path-to-regexp';

const matchOrder = match('/orders/:id');

export function selectOpenOrder(state) {
  const { location } = state.router ?? state.routing;
  const found = matchOrder(location.pathname);
  if (!found) return null;
  const tab = location.query?.tab;
  return { id: Number(found.params.id), tab: tab ?? 'items' };
}
