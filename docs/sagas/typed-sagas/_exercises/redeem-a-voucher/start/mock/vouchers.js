const vouchers = new Map([
  ['TEA15', { kind: 'amount', yuan: 15 }],
  ['SPRING', { kind: 'percentage', percent: 25 }],
]);
const unknown = { kind: 'refused', reason: 'No such voucher' };

export default {
  'GET /api/vouchers': (req, res) =>
    res.json(vouchers.get(req.query.code) ?? unknown),
};
