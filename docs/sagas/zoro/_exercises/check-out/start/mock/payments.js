let balance = 120;
let receipt = 7040;

export default {
  'POST /api/payments': ({ body: { amount } }, res) => {
    if (amount > balance) {
      const message = `You are ¥${amount - balance} short.`;
      return res.status(402).json({ message });
    }
    balance -= amount;
    receipt += 1;
    res.json({ balance, receipt });
  },
};
