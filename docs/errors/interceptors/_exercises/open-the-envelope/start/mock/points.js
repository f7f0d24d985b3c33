export default {
  'GET /api/points': (req, res) =>
    res.json(
      req.get('X-Token') === 'token-mei'
        ? { code: 0, data: { points: 340 } }
        : { code: 1001, msg: 'Sign in first' },
    ),
};
