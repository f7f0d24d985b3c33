export default {
  'POST /api/reports/:name': (req, res) => {
    const { name } = req.params;
    res.delay(name === 'yearly' ? 2000 : 500).json({ name });
  },
};
