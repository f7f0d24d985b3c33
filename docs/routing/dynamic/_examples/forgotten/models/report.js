export default {
  namespace: 'report',
  state: { signIns: 14 },
};
