const orders = [
  { id: 1041, item: 'Clay teapot', stage: 'on its way' },
  { id: 1042, item: 'Green tea', stage: 'being packed' },
];

export default {
  'GET /api/orders': orders,
  'GET /api/orders/:id': (req, res) => {
    const id = req.params.id;
    const order = orders.find((each) => each.id === id);
    if (order) res.json(order);
    else res.status(404).json({ message: 'No such order' });
  },
};
