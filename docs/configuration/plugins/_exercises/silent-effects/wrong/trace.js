export default {
  onEffect(effect, helpers, model, type) {
    return function* () {
      console.log('start', type);
      yield effect();
      console.log('end', type);
    };
  },
};
