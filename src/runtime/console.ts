import type { SentOf } from '../protocol/messages';
import type { Value } from '../protocol/value';
import { tidyStack } from './errors/stack';
import { NOTE, type Note } from './note';
import type { Run } from './run';
import { snapshot } from './values/snapshot';

type Level = SentOf<'console'>['level'];

const show = (value: unknown): Value =>
  snapshot(typeof value === 'string' ? tidyStack(value) : value, { bare: true });

/** Fills `%s` and its kin from the arguments that follow, as browsers do. React and redux-logger rely on it. */
export function formatArguments(args: unknown[]): Value[] {
  const [format, ...rest] = args;
  if (typeof format !== 'string' || rest.length === 0) return args.map(show);
  const text = format.replace(/%([sdifoOc%])/g, (placeholder, letter: string) => {
    if (letter === '%') return '%';
    if (rest.length === 0) return placeholder;
    const { text: value } = show(rest.shift());
    if (letter === 'c') return '';
    if (letter === 'd' || letter === 'i') return String(Number.parseInt(value, 10));
    return letter === 'f' ? String(Number.parseFloat(value)) : value;
  });
  return [text, ...rest].map(show);
}

export function installConsole(run: Run): void {
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let depth = 0;

  const at =
    (level: Level) =>
    (...args: unknown[]): void => {
      if (run.ended) return;
      // React advertises a browser extension that cannot see into this frame.
      if (
        level === 'info' &&
        typeof args[0] === 'string' &&
        args[0].startsWith('%cDownload the React DevTools')
      )
        return;
      run.emit({ type: 'console', level, values: formatArguments(args), depth });
    };
  const log = at('log');
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    depth += 1;
  };
  const timeLog = (label = 'default', ...args: unknown[]): void => {
    const start = timers.get(label);
    if (start === undefined) at('warn')(`Timer '${label}' does not exist`);
    else log(`${label}: ${(performance.now() - start).toFixed(1)} ms`, ...args);
  };

  const methods: Partial<Console> = {
    log,
    debug: log,
    trace: log,
    dir: (value) => log(value),
    table: (value) => log(value),
    info: at('info'),
    warn: at('warn'),
    error: at('error'),
    assert: (condition, ...args) =>
      condition || at('error')(args.length ? 'Assertion failed:' : 'Assertion failed', ...args),
    clear: () => run.emit({ type: 'console-cleared' }),
    group,
    groupCollapsed: group,
    groupEnd: () => (depth = Math.max(0, depth - 1)),
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => counts.delete(label),
    time: (label = 'default') => timers.set(label, performance.now()),
    timeLog,
    timeEnd(label = 'default') {
      timeLog(label);
      timers.delete(label);
    },
  };
  const note: Note = (level, fact) => run.emit({ type: 'console', level, values: [fact], depth });
  // Without these two, React skips profiling marks that only the browser's own tools could show.
  run.setGlobal('console', {
    ...console,
    ...methods,
    [NOTE]: note,
    timeStamp: undefined,
    createTask: undefined,
  });
}
