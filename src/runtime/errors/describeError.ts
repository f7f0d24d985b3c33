import { fact, type Words } from '../../protocol/sentences/fact';
import { snapshot } from '../values/snapshot';
import { withoutCall } from './engineErrors';
import { factOf } from './factError';
import { tidyStack } from './stack';

const MAX_LENGTH = 2_000;

/** The error as the reader's own code would have caused it, without the names that the compiler adds. */
export function describeError(error: unknown): Words {
  const told = factOf(error);
  if (told) return fact('error.named', { name: String((error as Error).name), message: told });
  const { kind, text } = snapshot(error, { bare: true });
  const message = withoutCall(tidyStack(text))
    .replace(/\(0\s*,\s*(__import\d+\.[\w$]+)\)/g, '$1')
    .replace(/__import\d+\./g, '')
    .replaceAll('__resume(...)', '(await …)')
    .replace(/__resume(?=\()|__guard\(\d+(,true)?\)[,;]/g, '')
    .replaceAll('__location', 'location');
  const shown = message.slice(0, MAX_LENGTH);
  return kind === 'error' ? shown : fact('error.uncaught', { value: shown });
}
