export default {
  namespace: 'basket',
  state: ['Green tea', 'Clay teapot'],
};
