export const call = (fn, ...args) => fn(...args);
export async function run(steps) {
  let s = steps.next();
  while (!s.done) {
    let r;
    try {
      r = await s.value;
    } catch (e) {
      s = steps.throw(e);
      continue;
    }
    s = steps.next(r);
  }
  return s.value;
}
