import { fact } from '../../../protocol/sentences/fact';
import { factError } from '../../errors/factError';
import { serverInEnglish } from './words';

export interface RoutePattern {
  method: string;
  /** The path's parameters, or `undefined` when the path is another one. */
  match(path: string): Record<string, string | undefined> | undefined;
}

const TOKEN = /\/:(\w+)\?|:(\w+)|(\(\.\*\)|\*)|[.+?^${}()|[\]\\]/g;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Reads `GET /api/users/:id`. The method defaults to GET; `:name?`, `*` and `(.*)` work as in Express 4. */
export function parsePattern(key: string): RoutePattern {
  const [, method = 'GET', path] = /^\s*(?:([a-z]+)\s+)?(\/\S*)\s*$/i.exec(key) ?? [];
  if (!path) throw factError(fact('mock.badRoute', { key }), serverInEnglish);

  const names: string[] = [];
  let wildcards = 0;
  const source = path
    .replace(/\/$/, '')
    .replace(TOKEN, (token, optional?: string, required?: string, wildcard?: string) => {
      if (!optional && !required && !wildcard) return `\\${token}`;
      names.push(optional ?? required ?? String(wildcards++));
      if (optional) return '(?:/([^/]+))?';
      return required ? '([^/]+)' : '(.*)';
    });
  const expression = new RegExp(`^${source}/?$`, 'i');

  return {
    method: method.toUpperCase(),
    match(candidate) {
      const values = expression.exec(candidate)?.slice(1);
      return values && Object.fromEntries(values.map((value, at) => [names[at], value && decode(value)]));
    },
  };
}

export const acceptsMethod = (pattern: RoutePattern, method: string): boolean =>
  pattern.method === method || pattern.method === 'ALL' || (pattern.method === 'GET' && method === 'HEAD');
