const byPrice = (a, b) => a.price - b.price;

export default {
  namespace: 'shop',
  state: {
    name: 'West Lake Tea',
    list: [
      { name: 'Clay teapot', price: 48 },
      { name: 'Porcelain cup', price: 9 },
      { name: 'Bamboo tray', price: 25 },
    ],
  },
  reducers: {
    sortByPrice(state) {
      return { ...state, list: [...state.list].sort(byPrice) };
    },
  },
};
