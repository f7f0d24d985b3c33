import { useSelector } from 'dva';
import type { ReactNode } from 'react';
import { format } from './format';

type State = Record<string, unknown> & { loading?: { models?: Record<string, boolean> } };

export function ModelState({ namespace }: { namespace: string }): ReactNode {
  const state = useSelector((all: State) => all[namespace]);
  const isLoading = useSelector((all: State) => all.loading?.models?.[namespace]);
  return (
    <section aria-label={`State of ${namespace}`}>
      <h2>
        {namespace}
        {isLoading && <small>loading…</small>}
      </h2>
      <pre tabIndex={0}>{format(state, 2)}</pre>
    </section>
  );
}
