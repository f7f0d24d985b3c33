import { fact } from '../../../protocol/sentences/fact';
import { inEnglish } from '../../../protocol/sentences/inEnglish';
import { Failure } from '../messages/Failure';

import { show } from '../messages/show';

export type TestBody = (done?: (error?: unknown) => void) => unknown;
type Mode = 'run' | 'skip' | 'only';

export interface Test {
  name: string;
  mode: Mode;
  body?: TestBody;
  timeout?: number;
}

export interface Suite {
  name: string;
  mode: Mode;
  children: (Suite | Test)[];
  hooks: Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', TestBody[]>;
}

export const createSuite = (name: string, mode: Mode = 'run'): Suite => ({
  name,
  mode,
  children: [],
  hooks: { beforeAll: [], beforeEach: [], afterEach: [], afterAll: [] },
});

type Declare = (name: string, body?: TestBody, timeout?: number) => void;

/** Fills in `%s` and `$name`, as Jest and Vitest do in the titles of `each`. */
function titleFor(template: string, args: unknown[]): string {
  const text = (value: unknown): string => (typeof value === 'string' ? value : inEnglish(show(value)));
  const row = Object(args[0]) as Record<string, unknown>;
  let next = 0;
  return template.replace(/%[sdifjop]|\$(\w+)/g, (whole, key?: string) => {
    if (key === undefined) return text(args[next++]);
    return key in row ? text(row[key]) : whole;
  });
}

function withVariants(declare: (mode: Mode) => Declare) {
  const each =
    (rows: unknown[]) => (name: string, body: (...args: unknown[]) => unknown, timeout?: number) => {
      for (const row of rows) {
        const args: unknown[] = Array.isArray(row) ? row : [row];
        declare('run')(titleFor(name, args), () => body(...args), timeout);
      }
    };
  return Object.assign(declare('run'), {
    skip: declare('skip'),
    todo: declare('skip'),
    only: declare('only'),
    each,
  });
}

/** `describe`, `it` and the hooks, which add to whichever file `collect` is loading. */
export function createCollector() {
  let open: Suite | undefined;

  function current(): Suite {
    if (open) return open;
    throw new Failure(fact('test.misplaced'));
  }

  const describe = withVariants((mode) => (name, body) => {
    const parent = current();
    open = createSuite(String(name), mode);
    parent.children.push(open);
    try {
      if (body?.() instanceof Promise) throw new Failure(fact('test.asyncDescribe'));
    } finally {
      open = parent;
    }
  });
  const it = withVariants((mode) => (name, body, timeout) => {
    current().children.push({ name: String(name), mode, body, timeout });
  });
  const hook = (kind: keyof Suite['hooks']) => (body: TestBody) => void current().hooks[kind].push(body);

  return {
    globals: {
      describe,
      it,
      test: it,
      beforeAll: hook('beforeAll'),
      beforeEach: hook('beforeEach'),
      afterEach: hook('afterEach'),
      afterAll: hook('afterAll'),
    },
    async collect(load: () => Promise<unknown>): Promise<Suite> {
      const file = (open = createSuite(''));
      try {
        await load();
        return file;
      } finally {
        open = undefined;
      }
    },
  };
}
