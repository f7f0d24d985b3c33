export function withLimit(promise, ms) {
  return new Promise((ok, no) => {
    setTimeout(() => no('Too slow'), ms);
    promise.then(ok, no);
  });
}
