export function update(user, changes) {
  return { ...user, ...changes };
}

export function addRoles(user, ...roles) {
  return { ...user, roles: [...user.roles, ...roles] };
}

export function withoutPassword(user) {
  const copy = { ...user };
  delete copy.password;
  return copy;
}
