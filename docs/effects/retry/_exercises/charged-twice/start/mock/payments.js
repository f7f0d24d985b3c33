const keys = new Set();
let balance = 100;
let requests = 0;

export default {
  'POST /api/payments': (req, res) => {
    const key = req.get('Idempotency-Key');
    if (!keys.has(key)) balance -= req.body.amount;
    keys.add(key);

    // Every other answer is lost after the money is taken.
    requests += 1;
    if (requests % 2 === 0) res.json({ balance });
    else res.status(504).json({ message: 'Gateway timeout' });
  },
};
