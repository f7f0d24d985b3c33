export default {
  'DELETE /api/products/:id': (req, res) =>
    res.status(409).json({ message: 'Conflict' }),
  'POST /api/stats': (req, res) => {
    res.delay(600);
    res.status(503).json({ message: 'Statistics are down' });
  },
};
