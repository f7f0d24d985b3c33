import type { Clock as Queue } from '@sinonjs/fake-timers';
import type { Run } from '../../run';

/** Code that reads the time this often at one moment is spinning until it changes. */
const READS_BEFORE_SPIN = 10_000;
const READS_PER_MS = 50;

/** Makes `Date` and `performance.now` tell virtual time. */
export function replaceDate(run: Run, queue: Queue): void {
  const origin = queue.now - Math.ceil(performance.now());
  let moment = queue.now;
  let reads = 0;

  function read(): number {
    reads = queue.now === moment ? reads + 1 : 0;
    if (reads > READS_BEFORE_SPIN && reads % READS_PER_MS === 0) queue.setSystemTime(queue.now + 1);
    return (moment = queue.now);
  }

  run.setGlobal(
    'Date',
    new Proxy(Date, {
      construct: (Base, args, target) =>
        Reflect.construct(Base, args.length > 0 ? args : [read()], target) as Date,
      apply: (Base) => String(new Base(read())),
    }),
  );
  Date.now = read;
  performance.now = () => read() - origin;
}
