export function update(user, changes) {
  return user;
}

export function addRoles(user) {
  return user;
}

export function withoutPassword(user) {
  return user;
}
