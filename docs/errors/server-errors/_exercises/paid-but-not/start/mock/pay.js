export default {
  'POST /api/pay': {
    success: false,
    reason: 'Your card was declined',
  },
};
