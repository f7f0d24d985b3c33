const keys = new Set();
let total = 0;

export default {
  'POST /api/refunds': (req, res) => {
    const key = req.get('Idempotency-Key');
    if (req.body.amount > 100) {
      res.status(403).json({ message: 'Ask a manager' });
    } else if (key && keys.has(key)) {
      res.json({ total });
    } else {
      // The money is paid, and then the answer is lost.
      keys.add(key);
      total += req.body.amount;
      res.status(504).json({ message: 'Gateway timeout' });
    }
  },
};
