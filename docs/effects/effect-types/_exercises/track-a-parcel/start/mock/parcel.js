const places = ['Nanjing', 'Wuxi', 'Suzhou', 'Jiaxing'];

export default {
  'GET /api/parcel': (req, res) => {
    res.json({ place: places.shift() ?? 'Hangzhou' });
  },
};
