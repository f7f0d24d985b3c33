let lastId = 1041;

export default {
  'POST /api/orders': (req, res) => {
    lastId += 1;
    res.delay(800).status(201).json({ id: lastId });
  },
};
