export default {
  onEffect(effect, helpers, model, type) {
    return function* () {
      console.log('start', type);
      effect();
      console.log('end', type);
    };
  },
};
