export function makeForm(name, fields) {
  return {};
}
