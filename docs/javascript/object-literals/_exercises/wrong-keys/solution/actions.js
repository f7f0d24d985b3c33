export function edit(field, value) {
  const type = 'profile/edit';
  const payload = { [field]: value };
  return { type, payload };
}
