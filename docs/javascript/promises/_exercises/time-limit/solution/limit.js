export function withLimit(promise, ms) {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('Too slow')), ms);
    promise.then(resolve).catch(reject);
  });
}
