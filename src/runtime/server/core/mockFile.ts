import { fact } from '../../../protocol/sentences/fact';
import { tell } from './words';

/** roadhog forwards the requests of a route whose value is another server's URL. */
const isProxy = (value: unknown): value is string =>
  typeof value === 'string' && /^((https?|wss?):)?\/\/\S+$/i.test(value.trim());

/** The routes among a mock file's exports. Keys that name no path are a helper's data. */
export function routesIn(exports: Record<string, unknown>): [string, unknown][] {
  return Object.entries(exports.default ?? exports).filter(([key, value]) => {
    if (!/[/*]/.test(key)) return false;
    if (isProxy(value)) tell('warn', fact('mock.proxy', { key, target: value }));
    return !isProxy(value);
  });
}

/** In umi it only gives the routes a type. */
export const defineMock = <Routes>(routes: Routes): Routes => routes;
