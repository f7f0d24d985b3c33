import type { SourceLocation } from '../protocol/location';
import type { SentEvent } from '../protocol/messages';
import type { FileHooks } from './compile/hooks';
import type { ModuleLoader } from './modules/ModuleLoader';

/** What a run lends to the code that starts its program. */
export interface ProgramHost {
  loader: ModuleLoader;
  hooksFor(file: string): FileHooks;
  emit(event: SentEvent): void;
  reportError(error: unknown): void;
  /** Shows why a lone model did not load. */
  reportModelError(error: unknown, kind: 'compile' | 'runtime'): void;
  locate(error: unknown): SourceLocation | undefined;
}
