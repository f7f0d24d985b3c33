import { changesFiles, type Allowances, type CheckOptions } from '../../protocol/check';
import type { SentOf } from '../../protocol/messages';
import type { Words } from '../../protocol/sentences/fact';
import { inEnglish } from '../../protocol/sentences/inEnglish';
import type { Run } from '../run';
import type { Tracing } from '../tracing/types';
import { ErrorLog } from './ErrorLog';
import { Clock } from './time/Clock';
import { describeCrash } from './messages/explainError';
import type { Recording } from './recording';
import type * as TestsPart from './tests/part';

export interface SessionSetup {
  run: Run;
  tracing: Tracing;
  options: CheckOptions;
  recording: Recording;
  matchers: Pick<typeof TestsPart, 'expect' | 'equals' | 'matchesObject' | 'vi'>;
}

interface Wait {
  /** Completes "waiting for …". */
  what: Words;
  /** Whether leaving it behind is a forgotten `await`. */
  mustBeAwaited: boolean;
}

/** What the functions of the `check` module share during one run. */
export class Session {
  readonly run: Run;
  readonly options: CheckOptions;
  readonly recording: Recording;
  readonly matchers: SessionSetup['matchers'];
  readonly clock: Clock;
  readonly allowances: Allowances;
  readonly errors: ErrorLog;
  readonly waits = new Set<Wait>();
  /** How many things have been asserted; a requirement that adds none cannot fail. */
  assertions = 0;
  testsDone?: Promise<void>;
  private problemsSeen = 0;

  constructor({ run, tracing, options, recording, matchers }: SessionSetup) {
    this.run = run;
    this.options = options;
    this.recording = recording;
    this.matchers = matchers;
    this.clock = new Clock(run);
    this.allowances = { throws: [...(options.throws ?? [])], warns: [], teaches: [] };
    this.errors = new ErrorLog(run, tracing, this.allowances);
  }

  /** Notes what the check is waiting for, so that a wait that never ends can be named. */
  track<Result>(what: Words, promise: Promise<Result>, mustBeAwaited = true): Promise<Result> {
    const wait = { what, mustBeAwaited };
    const forget = (): boolean => this.waits.delete(wait);
    this.waits.add(wait);
    promise.then(forget, forget);
    return promise;
  }

  /** The first error that is neither allowed nor yet blamed on a requirement. */
  get crash(): SentOf<'problem'> | undefined {
    // A check that breaks the program on purpose has to live with what it throws.
    if (changesFiles(this.options.only?.start)) return undefined;
    return this.recording
      .events('problem')
      .slice(this.problemsSeen)
      .find(({ message }) => !this.allowances.throws.some((text) => inEnglish(message).includes(text)));
  }

  takeCrash(): Words | undefined {
    const { crash } = this;
    this.problemsSeen = this.recording.events('problem').length;
    return crash && describeCrash(crash);
  }

  /** A request or a timeout is under way. */
  get isBusy(): boolean {
    const { events } = this.recording;
    return (
      this.clock.timers.timeouts.size > 0 ||
      events('request-started').length > events('request-settled').length
    );
  }

  /** Nothing that the frame knows of could change anything any more. */
  get isAsleep(): boolean {
    const steps = this.recording.events('socket').map(({ step }) => step);
    const count = (wanted: string): number => steps.filter((step) => step === wanted).length;
    const hasSocket = count('connecting') > count('closed');
    return !this.isBusy && !this.clock.isTicking && !hasSocket;
  }
}
