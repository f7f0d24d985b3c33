const suppliers = [
  { id: 1, name: 'West Lake Growers', country: 'China' },
  { id: 2, name: 'Yixing Clay Works', country: 'China' },
  { id: 3, name: 'Uji Matcha House', country: 'Japan' },
];

export default {
  'GET /api/suppliers/:country': (req, res) => {
    const rows = suppliers.filter(
      ({ country }) => country === req.params.country,
    );
    res.json({ rows, count: rows.length });
  },
};
