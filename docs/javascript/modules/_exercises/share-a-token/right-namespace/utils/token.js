const saved = { token: null };

function read() {
  return saved.token;
}

function write(token) {
  saved.token = token;
}

export { read as getToken, write as setToken };
