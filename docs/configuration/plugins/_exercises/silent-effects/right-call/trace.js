export default {
  onEffect(effect, helpers, model, type) {
    return function* (...args) {
      console.log('start', type);
      yield helpers.call(effect, ...args);
      console.log('end', type);
    };
  },
};
