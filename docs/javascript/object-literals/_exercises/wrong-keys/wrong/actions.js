export function edit(field, value) {
  const type = 'profile/edit';
  const payload = { city: value };
  return { type, payload };
}
