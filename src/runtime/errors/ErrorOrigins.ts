import type { SourceLocation } from '../../protocol/location';
import { CompileError } from '../compile/CompileError';
import { locateInStack } from './stack';

const REMEMBERED = 50;

function stackOf(error: unknown): unknown {
  try {
    return (error as Error | undefined)?.stack;
  } catch {
    return undefined;
  }
}

/** Knows where errors came from: by their stack or, when that says nothing, by where they were thrown. */
export class ErrorOrigins {
  private readonly thrown = new Map<unknown, SourceLocation>();

  note(error: unknown, location: SourceLocation | undefined): void {
    if (!location) return;
    this.thrown.set(error, location);
    if (this.thrown.size > REMEMBERED) this.thrown.delete(this.thrown.keys().next().value);
  }

  locate(error: unknown): SourceLocation | undefined {
    if (error instanceof CompileError && error.location) return error.location;
    return locateInStack(stackOf(error)) ?? this.thrown.get(error);
  }
}
