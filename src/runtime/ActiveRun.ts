import type { SourceLocation } from '../protocol/location';
import type { Command, CommandOf, RunOptions, SentEvent, SentOf } from '../protocol/messages';
import type { Program } from '../protocol/program';
import { fact } from '../protocol/sentences/fact';
import { stackOf } from '../protocol/stacks/list';
import type { Stack } from '../protocol/stacks/stack';
import { CompileError } from './compile/CompileError';
import type { FileHooks } from './compile/hooks';
import { describeError } from './errors/describeError';
import { ErrorOrigins } from './errors/ErrorOrigins';
import { whenRejectionsReported } from './errors/rejectionMark';
import { installUncaughtErrors } from './errors/uncaught';
import { installFeatures } from './features';
import { BUDGET_MS, Guard, RunEnded } from './Guard';
import { AssetError, type AssetStore } from './modules/AssetStore';
import { Libraries } from './modules/Libraries';
import { ModuleLoader } from './modules/ModuleLoader';
import type { Outbox } from './Outbox';
import { prepare } from './prepare';
import { trackBackgroundWork } from './realm/background';
import { defer, nextTask, now } from './realm/natives';
import { addStyle, freezeDocument, reportPainting, resetDocument } from './realm/previewDocument';
import type { ModuleExports, Run } from './run';

type Task = () => void | Promise<void>;

/** A throwing interval would otherwise report for ever. */
const MAX_PROBLEMS = 20;
/** React draws in one macrotask and runs effects in the next, and those may draw again. */
const TASKS_TO_DRAW = 3;

export class ActiveRun implements Run {
  readonly stack: Stack;
  ended = false;
  private silenced = false;
  private readonly observers: ((event: SentEvent) => void)[] = [];
  private readonly catchListeners: ((error: unknown) => void)[] = [];
  private readonly handlers: { type: Command['type']; handle(command: Command): void }[] = [];
  private readonly tasks = { before: [] as Task[], after: [] as Task[], end: [] as (() => void)[] };
  private readonly problems = new Set<string>();
  private readonly origins = new ErrorOrigins();
  private readonly guard = new Guard({ now, defer, onRunaway: (location) => this.stop(location) });
  private readonly libraries: Libraries;
  private readonly loader: ModuleLoader;

  constructor(
    readonly program: Program,
    readonly options: RunOptions,
    private readonly outbox: Outbox,
    private readonly assets: AssetStore,
  ) {
    this.stack = stackOf(program);
    this.libraries = new Libraries(this.stack, assets, this.guard);
    this.loader = new ModuleLoader({
      files: program.files,
      stack: this.stack,
      libraries: this.libraries,
      hooksFor: this.hooksFor,
      addStyle,
    });
  }

  get isLoading(): boolean {
    return this.assets.isWaiting;
  }

  readonly nextTask = nextTask;
  readonly whenRejectionsReported = whenRejectionsReported;

  whenLoaded(): Promise<unknown> {
    return this.assets.whenArrived();
  }

  async start(): Promise<void> {
    this.emit({ type: 'started' });
    trackBackgroundWork(this, this.guard.rest);
    installUncaughtErrors(this, this.origins);
    installFeatures(this);
    if (this.options.isAnotherProgram) resetDocument();

    let runEntry: Task | undefined;
    try {
      runEntry = await prepare(this.program, {
        loader: this.loader,
        hooksFor: this.hooksFor,
        emit: (event) => this.emit(event),
        reportError: this.reportError,
        reportModelError: (error, kind) => this.report(error, kind, true),
        locate: (error) => this.locate(error),
      });
    } catch (error) {
      return this.report(error, 'compile');
    }
    if (this.ended || !runEntry) return;
    resetDocument();
    reportPainting(this);
    await this.attempt([...this.tasks.before, runEntry]);
    for (let count = 0; count < TASKS_TO_DRAW; count += 1) await nextTask();
    this.emit({ type: 'ready' });
    for (const task of this.tasks.after) void this.attempt([task]);
  }

  /** Cuts the run off from everything that could call it again. Clean-ups may still emit their last events. */
  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.guard.stop();
    for (const cleanup of this.tasks.end.splice(0)) cleanup();
    freezeDocument();
    this.silenced = true;
    this.outbox.flush();
  }

  emit(event: SentEvent): void {
    if (this.silenced) return;
    this.outbox.add(event);
    for (const observer of this.observers) observer(event);
  }

  observe(listener: (event: SentEvent) => void): void {
    this.observers.push(listener);
  }

  onCommand<Type extends Command['type']>(type: Type, handle: (command: CommandOf<Type>) => void): void {
    this.handlers.push({ type, handle });
  }

  perform(command: Command): void {
    for (const { type, handle } of this.handlers) if (type === command.type && !this.ended) handle(command);
  }

  beforeEntry(task: Task): void {
    this.tasks.before.push(task);
  }

  afterEntry(task: Task): void {
    this.tasks.after.push(task);
  }

  onEnd(cleanup: () => void): void {
    if (this.ended) cleanup();
    else this.tasks.end.push(cleanup);
  }

  setGlobal(name: string, value: unknown): void {
    Object.defineProperty(window, name, { value, configurable: true, writable: true });
  }

  provideModule(...args: Parameters<Run['provideModule']>): void {
    this.loader.provide(...args);
  }

  wrapLibrary(specifier: string, wrap: (exports: ModuleExports) => ModuleExports): void {
    this.libraries.wrap(specifier, wrap);
  }

  async importModule(specifier: string): Promise<ModuleExports> {
    const exports = await this.loader.import(specifier);
    this.guard.throwIfStopped();
    return exports;
  }

  locate(error: unknown = new Error()): SourceLocation | undefined {
    return this.origins.locate(error);
  }

  onCaught(listener: (error: unknown) => void): void {
    this.catchListeners.push(listener);
  }

  blame(error: unknown, location: SourceLocation | undefined): void {
    this.origins.blame(error, location);
  }

  blameEach(message: RegExp, location: SourceLocation | undefined): void {
    if (location) this.origins.byMessage.set(message, location);
  }

  readonly reportError = (error: unknown): void => this.report(error, 'runtime');

  private report(error: unknown, kind: SentOf<'problem'>['kind'], isAboutModel?: true): void {
    if (error instanceof RunEnded) return;
    const problem: SentOf<'problem'> = {
      type: 'problem',
      kind: error instanceof AssetError ? 'load' : kind,
      message:
        error instanceof AssetError
          ? error.reason
          : error instanceof CompileError
            ? error.words
            : describeError(error),
      location: this.origins.locate(error),
    };
    const identity = JSON.stringify(problem);
    if (this.problems.has(identity)) return;
    if (isAboutModel) return this.emit({ ...problem, isAboutModel });
    if (this.problems.size >= MAX_PROBLEMS) return;
    this.problems.add(identity);
    this.emit(problem);
  }

  /** Reports straight to the page, because dva or a `catch` may swallow the guard's exception. */
  private stop(location: SourceLocation): void {
    this.emit({
      type: 'problem',
      kind: 'stopped',
      message: fact('frame.runaway', { seconds: BUDGET_MS / 1000 }),
      location,
    });
    this.end();
  }

  private async attempt(tasks: Task[]): Promise<void> {
    try {
      for (const task of tasks) if (!this.ended) await task();
    } catch (error) {
      this.reportError(error);
    }
  }

  private readonly hooksFor = (file: string): FileHooks => ({
    __guard: this.guard.forFile(file),
    __resume: (value) => {
      this.guard.throwIfStopped();
      return value;
    },
    __caught: (error) => {
      for (const listener of this.catchListeners) listener(error);
      return error;
    },
    __thrown: (line, value) => {
      this.origins.note(value, { file, line });
      return value;
    },
  });
}
