let requests = 0;

export default {
  'GET /api/rate': (req, res) => {
    requests += 1;
    if (requests % 2 === 1) res.json({ rate: 7.8 });
  },
};
