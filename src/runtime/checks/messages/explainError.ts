import { CHECK_FILE } from '../../../protocol/check';
import type { SourceLocation } from '../../../protocol/location';
import type { Run } from '../../run';
import { Failure } from './Failure';
import { show } from './show';

/** dva puts a whole stack into some messages. */
const withoutStack = (message: string): string => message.split(/\n\s+at |\n.*@.*:\d+/)[0]?.trim() ?? '';

export function describeCrash({ message, location }: { message: string; location?: SourceLocation }): string {
  if (location?.file === CHECK_FILE) return `The check could not go on. ${withoutStack(message)}`;
  const place = location ? ` at ${location.file}:${location.line}` : '';
  return `The program threw an error${place}. ${withoutStack(message)}`;
}

export function explainError(run: Run, error: unknown): string {
  if (error instanceof Failure) return error.message;
  const message = error instanceof Error ? `${error.name}: ${error.message}` : `It was ${show(error)}.`;
  return describeCrash({ message, location: error instanceof Error ? run.locate(error) : undefined });
}
