const delay = (ms) =>
  new Promise((resolve) => setTimeout(resolve, ms));

export function withLimit(promise, ms) {
  const limit = delay(ms).then(() => {
    throw new Error('Too slow');
  });
  return Promise.race([promise, limit]);
}
