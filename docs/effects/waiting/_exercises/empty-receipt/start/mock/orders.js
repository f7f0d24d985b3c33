let lastId = 1041;

export default {
  'POST /api/orders': ({ body }, res) => {
    lastId += 1;
    res.status(201).json({ id: lastId, item: body.item });
  },
};
