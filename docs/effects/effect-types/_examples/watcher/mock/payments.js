export default {
  'POST /api/payments': (req, res) => {
    res.delay(1200).status(201).json({ amount: 48 });
  },
};
