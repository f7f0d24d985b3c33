async function searchCities(q) {
  const response = await fetch(`/api/search?q=${q}`);
  return response.json();
}

export default {
  namespace: 'cities',
  state: { query: '', results: [] },
  reducers: {
    want: ({ payload }, state) => ({
      ...state,
      wanted: payload,
    }),
    save: ({ payload }, state) => ({ ...state, ...payload }),
  },
  effects: {
    async search({ payload: q }, { put, select }) {
      put({ type: 'want', payload: q });
      const answer = await searchCities(q);
      if (select().wanted !== q) return;
      put({ type: 'save', payload: answer });
    },
  },
};
