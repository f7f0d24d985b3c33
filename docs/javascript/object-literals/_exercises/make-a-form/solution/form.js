export function makeForm(name, fields) {
  return {
    name,
    errorFor(field) {
      return { [field]: 'Required' };
    },
    *steps() {
      for (const field of fields) yield field;
    },
  };
}
