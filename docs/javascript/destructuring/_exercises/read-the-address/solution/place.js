export function visit(state, { payload }) {
  const { pathname, query: { tab = 'overview' } = {} } =
    payload;
  const [, section, id = null] = pathname.split('/');
  return { section: section, id: id, tab: tab };
}
