export function edit(field, value) {
  const type = 'profile/edit';
  const changes = { field: value };
  return { type, changes };
}
