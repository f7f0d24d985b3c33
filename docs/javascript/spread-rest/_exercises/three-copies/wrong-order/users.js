export function update(user, changes) {
  return { ...changes, ...user };
}

export function addRoles(user, ...roles) {
  return { ...user, roles: [...user.roles, ...roles] };
}

export function withoutPassword({ password, ...rest }) {
  return rest;
}
