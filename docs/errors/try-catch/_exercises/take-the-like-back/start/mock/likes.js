export default {
  'POST /api/likes': { status: 'ok' },
};
