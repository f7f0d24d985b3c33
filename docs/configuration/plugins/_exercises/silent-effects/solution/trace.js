export default {
  onEffect(effect, helpers, model, type) {
    return function* (...args) {
      console.log('start', type);
      yield effect(...args);
      console.log('end', type);
    };
  },
};
