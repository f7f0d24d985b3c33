export default {
  'GET /api/orders': [
    { id: 1041, customer: 'Sofia Rossi', item: 'Clay teapot' },
    { id: 1042, customer: 'Kenji Sato', item: 'Green tea' },
  ],
};
