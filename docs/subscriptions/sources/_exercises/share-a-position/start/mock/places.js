export default {
  // The signal is poor, so positions come faster than answers.
  'POST /api/places': (req, res) => {
    res.delay(2200);
    res.json({ status: 'ok' });
  },
};
