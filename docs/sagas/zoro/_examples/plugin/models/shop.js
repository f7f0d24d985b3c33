async function request(url) {
  const response = await fetch(`${url}?delay=600`);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

export default {
  namespace: 'shop',
  state: [],
  reducers: {
    save: ({ payload }) => payload,
  },
  effects: {
    async load(action, { put }) {
      const payload = await request('/api/products');
      put({ type: 'save', payload });
    },
    async report() {
      return request('/api/fail/500');
    },
  },
};
