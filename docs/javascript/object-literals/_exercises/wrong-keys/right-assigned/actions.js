export function edit(field, value) {
  const changes = {};
  changes[field] = value;
  return { type: 'profile/edit', payload: changes };
}
