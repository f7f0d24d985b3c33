import { snapshot } from '../values/snapshot';

const MAX_LENGTH = 2_000;

/** The error as the reader's own code would have caused it, without the names that the compiler adds. */
export function describeError(error: unknown): string {
  const { kind, text } = snapshot(error, { bare: true });
  const message = text
    .replace(/\(0\s*,\s*(__import\d+\.[\w$]+)\)/g, '$1')
    .replace(/__import\d+\./g, '')
    .replaceAll('__resume(...)', '(await …)')
    .replaceAll('__location', 'location');
  return (kind === 'error' ? message : `Uncaught ${message}`).slice(0, MAX_LENGTH);
}
