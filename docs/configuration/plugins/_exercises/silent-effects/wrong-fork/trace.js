export default {
  onEffect(effect, helpers, model, type) {
    return function* (...args) {
      console.log('start', type);
      yield helpers.fork(effect, ...args);
      console.log('end', type);
    };
  },
};
