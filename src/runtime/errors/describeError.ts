import { fact, type Words } from '../../protocol/sentences/fact';
import { snapshot } from '../values/snapshot';
import { factOf } from './factError';

const MAX_LENGTH = 2_000;

/** The error as the reader's own code would have caused it, without the names that the compiler adds. */
export function describeError(error: unknown): Words {
  const told = factOf(error);
  if (told) return fact('error.named', { name: String((error as Error).name), message: told });
  const { kind, text } = snapshot(error, { bare: true });
  const message = text
    .replace(/\(0\s*,\s*(__import\d+\.[\w$]+)\)/g, '$1')
    .replace(/__import\d+\./g, '')
    .replaceAll('__resume(...)', '(await …)')
    .replaceAll('__location', 'location');
  const shown = message.slice(0, MAX_LENGTH);
  return kind === 'error' ? shown : fact('error.uncaught', { value: shown });
}
