export const makeForm = (name, fields) => ({
  name: name,
  errorFor: (field) => ({ [field]: 'Required' }),
  steps: function* () {
    yield* fields;
  },
});
