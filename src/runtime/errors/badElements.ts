import type { Run } from '../run';
import type { ErrorOrigins } from './ErrorOrigins';

type CreateElement = (type: unknown, ...rest: unknown[]) => { props: { children?: unknown } };

/** Elements, memo and lazy components all carry `$$typeof`; lists and promises are fine as children. */
const isStrayObject = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  !('$$typeof' in value || Symbol.iterator in value || 'then' in value);

/** Notes where an element is made that React will refuse to draw. */
export function watchBadElements(run: Run, origins: ErrorOrigins): void {
  const watched =
    (create: CreateElement): CreateElement =>
    (type, ...rest) => {
      const element = create(type, ...rest);
      const hasBadChild = typeof type !== 'function' && [element.props.children].flat().some(isStrayObject);
      if (!type || isStrayObject(type) || hasBadChild)
        origins.lastBadElement = run.locate() ?? origins.lastBadElement;
      return element;
    };

  for (const [specifier, name] of [
    ['react', 'createElement'],
    ['react/jsx-dev-runtime', 'jsxDEV'],
  ] as const) {
    run.wrapLibrary(specifier, (exports) =>
      Object.assign(exports, { [name]: watched(exports[name] as CreateElement) }),
    );
  }
}
