async function searchCities(q) {
  const response = await fetch(`/api/search?q=${q}`);
  return response.json();
}

export default {
  namespace: 'cities',
  state: { query: '', results: [] },
  reducers: {
    save: ({ payload }) => payload,
  },
  effects: {
    async search({ payload: q }, { put }) {
      const answer = await searchCities(q);
      put({ type: 'save', payload: answer });
    },
  },
};
