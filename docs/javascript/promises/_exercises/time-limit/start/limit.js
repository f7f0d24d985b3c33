export function withLimit(promise, ms) {
  return promise;
}
