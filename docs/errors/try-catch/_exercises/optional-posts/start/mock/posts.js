export default {
  'GET /api/users/:id/posts': (req, res) =>
    res.status(503).json({ message: 'Posts are being moved' }),
};
