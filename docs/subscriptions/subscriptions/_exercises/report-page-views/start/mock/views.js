export default {
  'POST /api/views': { status: 'ok' },
};
