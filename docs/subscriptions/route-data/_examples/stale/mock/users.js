export default {
  'GET /api/users/1': (req, res) => {
    res.delay(1500);
    res.json({ id: 1, name: 'Mei Lin', city: 'Hangzhou' });
  },
};
