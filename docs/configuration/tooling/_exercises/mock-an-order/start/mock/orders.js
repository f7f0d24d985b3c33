const orders = [
  { id: 1041, item: 'Clay teapot', stage: 'on its way' },
  { id: 1042, item: 'Green tea', stage: 'being packed' },
];

export default {
  'GET /api/orders': orders,
};
