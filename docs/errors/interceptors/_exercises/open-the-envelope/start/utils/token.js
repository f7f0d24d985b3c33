let token = null;

export const getToken = () => token;

export function setToken(next) {
  token = next;
}
