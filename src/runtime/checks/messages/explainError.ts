import { CHECK_FILE } from '../../../protocol/check';
import type { SourceLocation } from '../../../protocol/location';
import { fact, type Words } from '../../../protocol/sentences/fact';
import type { Run } from '../../run';
import { Failure } from './Failure';
import { show } from './show';

/** dva puts a whole stack into some messages. */
const withoutStack = (message: string): string => message.split(/\n\s+at |\n.*@.*:\d+/)[0]?.trim() ?? '';

export function describeCrash({ message, location }: { message: Words; location?: SourceLocation }): Words {
  const error = typeof message === 'string' ? withoutStack(message) : message;
  if (location?.file === CHECK_FILE) return fact('check.crash.check', { error });
  return location
    ? fact('check.crash.programAt', { ...location, error })
    : fact('check.crash.program', { error });
}

export function explainError(run: Run, error: unknown): Words {
  if (error instanceof Failure) return error.words;
  if (!(error instanceof Error))
    return describeCrash({ message: fact('check.crash.value', { value: show(error) }) });
  return describeCrash({ message: `${error.name}: ${error.message}`, location: run.locate(error) });
}
