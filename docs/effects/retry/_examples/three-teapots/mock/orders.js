const keys = new Set();
let bought = 0;
let requests = 0;

export default {
  'POST /api/orders': (req, res) => {
    const key = req.get('Idempotency-Key');
    if (!key || !keys.has(key)) bought += 1;
    keys.add(key);

    // Two answers in three are lost after the order is saved.
    requests += 1;
    if (requests % 3 === 0) res.status(201).json({ bought });
    else res.status(504).json({ message: 'Gateway timeout' });
  },
};
