async function searchCities(q) {
  const response = await fetch(`/api/search?q=${q}`);
  return response.json();
}

let busy = false;

export default {
  namespace: 'cities',
  state: { query: '', results: [] },
  reducers: {
    save: ({ payload }) => payload,
  },
  effects: {
    async search({ payload: q }, { put }) {
      if (busy) return;
      busy = true;
      const answer = await searchCities(q);
      busy = false;
      put({ type: 'save', payload: answer });
    },
  },
};
