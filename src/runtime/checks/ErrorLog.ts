import { CHECK_FILE, changesFiles, type Allowances } from '../../protocol/check';
import type { SourceLocation } from '../../protocol/location';
import type { SentOf } from '../../protocol/messages';
import type { Words } from '../../protocol/sentences/fact';
import { inEnglish } from '../../protocol/sentences/inEnglish';
import { describeError } from '../errors/describeError';
import type { Run } from '../run';
import type { Tracing } from '../tracing/types';
import { withoutStack } from './messages/explainError';
import { Failure } from './messages/Failure';

/** redux-saga throws a plain `Error` for `call(undefined)` and the like. */
const BAD_ARGUMENT = /^[\w.]+(\(.*\))?: argument /;

/** `fetch` rejects with a `TypeError`, though the code is right. */
const NO_RESPONSE = /^Failed to fetch\b/;

/** An error that comes from a mistake in the code, whatever the server answered. */
function isBug(error: unknown): boolean {
  if (!(error instanceof Error) || NO_RESPONSE.test(error.message)) return false;
  const isNative = [ReferenceError, TypeError, RangeError].some((kind) => error instanceof kind);
  return isNative || BAD_ARGUMENT.test(error.message);
}

/** A 404 or a 405 that nobody prepared points to a wrong URL or method. */
const isRefusal = ({ outcome, status = 0 }: SentOf<'request-settled'>): boolean =>
  outcome === 'failed' || (status >= 400 && status !== 404 && status !== 405);

function watchRejections(run: Run, listener: (error: unknown) => void): void {
  const { then } = Promise.prototype;
  Promise.prototype.then = function (this: Promise<unknown>, onResolved, onRejected) {
    if (typeof onRejected !== 'function') return then.call(this, onResolved, onRejected);
    return then.call(this, onResolved, (error) => {
      listener(error);
      return onRejected(error);
    });
  } as typeof then;
  run.onEnd(() => (Promise.prototype.then = then));
}

interface Entry {
  message: Words;
  location: SourceLocation;
  /** An effect's error that is no bug, such as an HTTP 404. It matters only if the requirement fails. */
  isDoubtful: boolean;
}

/** The errors that may explain a failed check, those that something swallowed too. */
export class ErrorLog {
  private readonly entries = new Map<string, Entry>();
  private readonly failedSteps = new Map<unknown, SourceLocation | undefined>();
  /** The server has refused, or the check has chosen its response, so an effect may be failing on purpose. */
  private hasProvoked = false;

  constructor(
    private readonly run: Run,
    tracing: Tracing,
    private readonly allowances: Allowances,
  ) {
    if (changesFiles(run.options.check?.only?.start)) return;

    run.onCommand('prepare-answer', ({ answer: { status, body } }) => {
      this.hasProvoked ||= status !== undefined || body !== undefined;
    });
    run.observe((event) => {
      if (event.type === 'problem' && event.kind === 'runtime') this.add(event.message, event.location);
      if (event.type === 'request-settled') this.hasProvoked ||= isRefusal(event);
    });

    const noteBug = (error: unknown): void => {
      if (isBug(error)) this.note(error);
    };
    run.onCaught(noteBug);
    watchRejections(run, noteBug);
    tracing.observe({
      stepEnded: ({ outcome, location }, error) => {
        if (outcome === 'failed' && !this.failedSteps.get(error)) this.failedSteps.set(error, location);
      },
      runEnded: ({ outcome }, error) => outcome === 'failed' && noteBug(error),
      reducersThrew: (_action, error) => this.note(error),
      errorHookThrew: noteBug,
      effectFailed: (_app, _model, _key, error) => {
        if (isBug(error) || !this.hasProvoked) this.note(error, !isBug(error));
      },
    });
  }

  /** The requirement's message will tell it, and this adds the way to its line. */
  noteThrownAtCheck(error: unknown): void {
    if (!(error instanceof Failure) && !changesFiles(this.run.options.check?.only?.start)) this.note(error);
  }

  /** Sends what has been noted since the last time. It waits until now because `allow` comes after the entry. */
  send(hasFailed: boolean): void {
    const allowed = [...this.allowances.throws, ...this.allowances.warns];
    for (const { message, location, isDoubtful } of this.entries.values()) {
      const isAllowed = allowed.some((text) => inEnglish(message).includes(text));
      if (!isAllowed && (hasFailed || !isDoubtful)) this.run.emit({ type: 'check-error', message, location });
    }
    this.entries.clear();
  }

  private note(error: unknown, isDoubtful = false): void {
    const location = this.run.locate(error ?? null) ?? this.failedSteps.get(error);
    this.add(describeError(error), location, isDoubtful);
  }

  private add(message: Words, location: SourceLocation | undefined, isDoubtful = false): void {
    if (!location || location.file === CHECK_FILE) return;
    const entry = { message: withoutStack(message), location, isDoubtful };
    this.entries.set(JSON.stringify(entry), entry);
  }
}
