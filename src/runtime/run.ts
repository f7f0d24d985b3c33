import type { SourceLocation } from '../protocol/location';
import type { Command, CommandOf, SentEvent, RunOptions } from '../protocol/messages';
import type { Program } from '../protocol/program';
import type { Stack } from '../protocol/stacks/stack';

export type ModuleExports = Record<string, unknown>;

/**
 * One run of a program, as the parts of the runtime see it. Every run gets new instances of the libraries,
 * and its timers, listeners, globals and DOM are removed when it ends, whoever made them.
 */
export interface Run {
  readonly program: Program;
  readonly stack: Stack;
  readonly options: RunOptions;
  /** True once a newer run has replaced this one, or the guard has stopped it. */
  readonly ended: boolean;
  /** True while a library or a part of the runtime is on its way from the page. */
  readonly isLoading: boolean;
  /** Resolves when those have arrived or failed. */
  whenLoaded(): Promise<unknown>;
  /** Resolves in a macrotask of its own, after `task` has run there. Such tasks keep their order, in a hidden tab too. */
  nextTask(task?: () => void): Promise<void>;
  /** Resolves once every promise that has been rejected and left unhandled has been reported. */
  whenRejectionsReported(): Promise<void>;

  /** Sends an event to the page. Events go in order, in batches. */
  emit(event: SentEvent): void;
  /** Hears each event of this run as it is emitted. */
  observe(listener: (event: SentEvent) => void): void;
  onCommand<Type extends Command['type']>(type: Type, handler: (command: CommandOf<Type>) => void): void;
  /** Acts as if the page had sent the command. */
  perform(command: Command): void;

  /** Runs once the program has compiled, before its entry. */
  beforeEntry(task: () => void | Promise<void>): void;
  /** Runs once the program is `ready`. */
  afterEntry(task: () => void | Promise<void>): void;
  onEnd(cleanup: () => void): void;

  /** Sets a property of `window` for this run. */
  setGlobal(name: string, value: unknown): void;
  /** Makes a bare specifier importable by the program, or by the files that `isFor` accepts. */
  provideModule(
    specifier: string,
    create: () => ModuleExports | Promise<ModuleExports>,
    isFor?: (importer: string) => boolean,
  ): void;
  /**
   * Replaces what a library exports, for the program and for other libraries alike. `wrap` gets a writable
   * copy of the exports when the library is first imported. dva's own redux-saga is `DVA_SAGA`.
   */
  wrapLibrary(specifier: string, wrap: (exports: ModuleExports) => ModuleExports): void;
  /** Imports a file of the program (`./models/todos.js`), a library or an on-demand part of the runtime. */
  importModule(specifier: string): Promise<ModuleExports>;

  /** The innermost line of the program in an error's stack, or in the current stack. */
  locate(error?: unknown): SourceLocation | undefined;
  /** Hears each error that is about to enter a `catch` block of the program. */
  onCaught(listener: (error: unknown) => void): void;
  /** Gives an error the line that caused it, where its stack has none or a misleading one. */
  blame(error: unknown, location: SourceLocation | undefined): void;
  /** The same for every later error whose message matches. */
  blameEach(message: RegExp, location: SourceLocation | undefined): void;
  /** Shows an error that the program did not handle. */
  reportError(error: unknown): void;
}
