export function update(user, changes) {
  return { ...user, ...changes };
}

export function addRoles(user, ...roles) {
  const copy = { ...user };
  copy.roles.push(...roles);
  return copy;
}

export function withoutPassword({ password, ...rest }) {
  return rest;
}
