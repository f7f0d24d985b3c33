import { CHECK_FILE } from '../../../protocol/check';
import type { SourceLocation } from '../../../protocol/location';
import { fact, type Words } from '../../../protocol/sentences/fact';
import { describeError } from '../../errors/describeError';
import { factOf } from '../../errors/factError';
import type { Run } from '../../run';
import { Failure } from './Failure';
import { show } from './show';

/** dva puts a whole stack into some messages. */
export const withoutStack = (message: Words): Words =>
  typeof message === 'string' ? (message.split(/\n\s+at |\n.*@.*:\d+/)[0]?.trim() ?? '') : message;

export function nameError(error: Error): Words {
  const message = factOf(error);
  return message ? fact('error.named', { name: error.name, message }) : `${error.name}: ${error.message}`;
}

export function describeCrash({ message, location }: { message: Words; location?: SourceLocation }): Words {
  const error = withoutStack(message);
  if (location?.file === CHECK_FILE) return fact('check.crash.check', { error });
  return location
    ? fact('check.crash.programAt', { ...location, error })
    : fact('check.crash.program', { error });
}

export function explainError(run: Run, error: unknown): Words {
  if (error instanceof Failure) return error.words;
  if (!(error instanceof Error))
    return describeCrash({ message: fact('check.crash.value', { value: show(error) }) });
  return describeCrash({ message: describeError(error), location: run.locate(error) });
}
