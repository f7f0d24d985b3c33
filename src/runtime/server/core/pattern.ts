import pathToRegexp from 'path-to-regexp-1';
import { fact } from '../../../protocol/sentences/fact';
import { factError } from '../../errors/factError';
import { serverInEnglish } from './words';

export interface RoutePattern {
  method: string;
  /** The path's parameters, still encoded, or `undefined` when the path is another one. */
  match(path: string): Record<string, string | undefined> | undefined;
}

function compile(path: string): pathToRegexp.PathRegExp | undefined {
  try {
    return pathToRegexp(path);
  } catch {
    return undefined;
  }
}

/** Reads `GET /api/users/:id`. The method defaults to GET. Version 1 of the library takes both `*` and `(.*)`. */
export function parsePattern(key: string): RoutePattern {
  const [, method = 'GET', path] = /^\s*(?:([a-z]+)\s+)?(\/\S*|\*)\s*$/i.exec(key) ?? [];
  const expression = path && compile(path === '*' ? '(.*)' : path);
  if (!expression) throw factError(fact('mock.badRoute', { key }), serverInEnglish);

  return {
    method: method.toUpperCase(),
    match(candidate) {
      const values = expression.exec(candidate)?.slice(1);
      return values && Object.fromEntries(expression.keys.map(({ name }, at) => [name, values[at]]));
    },
  };
}

export const acceptsMethod = (pattern: RoutePattern, method: string): boolean =>
  pattern.method === method || pattern.method === 'ALL' || (pattern.method === 'GET' && method === 'HEAD');
