async function searchCities(q) {
  const response = await fetch(`/api/search?q=${q}`);
  return response.json();
}

let latest = 0;

export default {
  namespace: 'cities',
  state: { query: '', results: [] },
  reducers: {
    save: ({ payload }) => payload,
  },
  effects: {
    async search({ payload: q }, { put }) {
      const mine = ++latest;
      const answer = await searchCities(q);
      if (mine !== latest) return;
      put({ type: 'save', payload: answer });
    },
  },
};
