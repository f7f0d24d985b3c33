export default {
  namespace: 'products',
  state: [
    { id: 2, name: 'Clay teapot', price: 48 },
    { id: 5, name: 'Bamboo tray', price: 25 },
  ],
};
