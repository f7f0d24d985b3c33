import {
  CHECK_FILE,
  changesFiles,
  type Allowances,
  type CheckOptions,
  type FreshStart,
} from '../../protocol/check';
import type { RunEvent, RunFeed, RunOptions } from '../../protocol/messages';
import type { Program } from '../../protocol/program';
import type { Clue, RequirementResult, Stop, Verdict } from './verdict';

/** A frame to judge in: a `Runner` in the page, or a bare frame in the tests. */
export interface Bench extends Pick<RunFeed, 'subscribe'> {
  run(program: Program, options?: RunOptions): unknown;
}

export interface Submission extends Pick<CheckOptions, 'throws' | 'bail' | 'given'> {
  program: Program;
  /** The source of check.js. */
  check: string;
  address?: string;
}

// Longer than any requirement may take: the frame keeps its own deadlines, unless the program broke its timers.
const LONGEST_SILENCE = 45_000;

function runOnce(bench: Bench, program: Program, options: RunOptions, onEvent: (event: RunEvent) => void) {
  let unsubscribe: () => void;
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Stop | undefined>((resolve) => {
    const restartTimer = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => resolve({ kind: 'silent' }), LONGEST_SILENCE);
    };
    unsubscribe = bench.subscribe((events) => {
      for (const event of events) {
        if (event.type === 'problem' && event.kind !== 'runtime') return resolve(event);
        if (event.type === 'check-finished') {
          return resolve(event.reason === undefined ? undefined : { kind: 'check', message: event.reason });
        }
        if (event.type === 'requirement-settled') restartTimer();
        onEvent(event);
      }
    });
    restartTimer();
    bench.run(program, options);
  }).finally(() => {
    clearTimeout(timer);
    unsubscribe();
  });
}

/** Runs a check: once for the requirements that share a run, then once for each that wants its own. */
export async function judge(
  bench: Bench,
  { program, check, address, throws, bail, given }: Submission,
  onProgress?: (requirements: RequirementResult[]) => void,
): Promise<Verdict> {
  let requirements: RequirementResult[] = [];
  let starts: (FreshStart | undefined)[] = [];
  let allowances: Allowances | undefined;
  let unsoundTests: string[] = [];
  const found = new Map<string, Clue>();

  function keep(clue: Clue): void {
    // The reader cannot open the check.
    const shown =
      clue.type === 'diagnosis' && clue.location?.file === CHECK_FILE
        ? { ...clue, location: undefined }
        : clue;
    found.set(JSON.stringify(shown), shown);
  }

  function run(only?: CheckOptions['only']): Promise<Stop | undefined> {
    const files = { ...program.files, ...only?.start.files, [CHECK_FILE]: check };
    const options = {
      address: only?.start.address ?? address,
      network: only?.start.network,
      check: { throws, bail, given, unsoundTests, only },
    };
    return runOnce(bench, { ...program, files }, options, (event) => {
      if (event.type === 'check-error' || (event.type === 'diagnosis' && !changesFiles(only?.start)))
        keep(event);
      if (event.type === 'tests-unsound') unsoundTests = [...unsoundTests, ...event.tests];
      if (event.type === 'check-planned' && !only) {
        requirements = event.requirements.map(({ title }) => ({ title, outcome: 'pending' }));
        starts = event.requirements.map(({ start }) => start);
        allowances = event.allowances;
      } else if (event.type === 'requirement-settled') {
        const outcome = event.failure === undefined ? 'passed' : 'failed';
        requirements = requirements.map((line, index) =>
          index === event.index ? { ...line, outcome, message: event.failure } : line,
        );
      } else return;
      onProgress?.(requirements);
    });
  }

  let stop = await run();
  for (const [index, start] of starts.entries()) {
    if (stop || (bail && requirements.some(({ outcome }) => outcome === 'failed'))) break;
    if (!start) continue;
    stop = await run({ index, start });
    // A crash under this requirement's own conditions is its failure, and says nothing about the others.
    if (stop?.kind === 'check') {
      const { message } = stop;
      requirements = requirements.map((line, at) =>
        at === index ? { ...line, outcome: 'failed', message } : line,
      );
      stop = undefined;
    }
  }

  if (stop?.kind === 'load') return { passed: false, requirements: [], stop, clues: [] };

  const clues = [...found.values()].filter(
    (clue) => clue.type !== 'diagnosis' || !allowances?.teaches.includes(clue.id),
  );
  const passed =
    !stop && requirements.length > 0 && requirements.every(({ outcome }) => outcome === 'passed');
  return { passed, requirements, stop, clues, allowances };
}
