const TIMES = { 'lake.jpg': 1800, 'bridge.jpg': 1100 };

export default {
  'POST /api/photos': ({ body }, res) => {
    res.delay(TIMES[body.name] ?? 400).json(body);
  },
};
