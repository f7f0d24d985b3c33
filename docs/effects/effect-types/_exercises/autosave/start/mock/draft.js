export default {
  'PUT /api/draft': (req, res) => res.json(req.body),
};
