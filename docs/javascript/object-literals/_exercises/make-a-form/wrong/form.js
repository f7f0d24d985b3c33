export function makeForm(name, fields) {
  return {
    name,
    errorFor(field) {
      return { [field]: 'Required' };
    },
    *steps() {
      yield fields;
    },
  };
}
