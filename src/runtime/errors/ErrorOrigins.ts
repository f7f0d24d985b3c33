import type { SourceLocation } from '../../protocol/location';
import { CompileError } from '../compile/CompileError';
import { locateInStack } from './stack';

const REMEMBERED = 50;
/** React throws these long after the element was made, with no line of the program in their stack. */
const BAD_ELEMENT = /Element type is invalid|Objects are not valid as a React child/;

function read(error: unknown, part: 'message' | 'stack'): string | undefined {
  try {
    const text: unknown = (error as Error)[part];
    return typeof text === 'string' ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Knows where errors came from: by their stack or, when that says nothing, by where they were thrown. */
export class ErrorOrigins {
  lastBadElement: SourceLocation | undefined;
  readonly byMessage = new Map<RegExp, SourceLocation>();
  private readonly thrown = new Map<unknown, SourceLocation>();
  private readonly blamed = new WeakMap<object, SourceLocation>();

  blame(error: unknown, location: SourceLocation | undefined): void {
    if (location && Object(error) === error) this.blamed.set(error as object, location);
  }

  note(error: unknown, location: SourceLocation | undefined): void {
    if (!location) return;
    this.thrown.set(error, location);
    if (this.thrown.size > REMEMBERED) this.thrown.delete(this.thrown.keys().next().value);
  }

  locate(error: unknown): SourceLocation | undefined {
    if (error instanceof CompileError && error.location) return error.location;
    if (this.blamed.has(error as object)) return this.blamed.get(error as object);
    const message = read(error, 'message') ?? '';
    for (const [pattern, location] of this.byMessage) if (pattern.test(message)) return location;
    if (BAD_ELEMENT.test(message)) return this.lastBadElement;
    return locateInStack(read(error, 'stack')) ?? this.thrown.get(error);
  }
}
