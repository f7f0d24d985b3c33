export function visit(state, action) {
  const parts = action.payload.pathname.slice(1).split('/');
  const query = action.payload.query ?? {};
  return {
    section: parts[0],
    id: parts[1] ?? null,
    tab: query.tab ?? 'overview',
  };
}
