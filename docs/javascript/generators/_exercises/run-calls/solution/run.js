export const call = (fn, ...args) => ({ fn, args });

async function perform(value) {
  return value?.fn ? value.fn(...value.args) : value;
}

export async function run(steps) {
  let step = steps.next();
  while (!step.done) {
    step = await perform(step.value).then(
      (result) => steps.next(result),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}
