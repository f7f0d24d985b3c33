import { useSelector } from 'dva';
import type { ReactNode } from 'react';
import { format } from './format';

type State = Record<string, unknown> & { loading?: { models?: Record<string, boolean> } };

const STYLES = `
.model-state h2 { margin: 0 0 4px; font-size: 1rem; }
.model-state small { margin-left: 8px; font: 0.8rem ui-monospace, Menlo, Consolas, monospace; }
.model-state pre { max-height: 20rem; margin: 0 0 12px; overflow: auto; }
`;

/** The frame has no language, so its labels are paths in the state. */
function ModelState({ namespace }: { namespace: string }): ReactNode {
  const state = useSelector((all: State) => all[namespace]);
  const isLoading = useSelector((all: State) => all.loading?.models?.[namespace]);
  return (
    <section className="model-state" aria-label={`state.${namespace}`}>
      <h2>
        {namespace}
        {isLoading && <small>{`loading.models.${namespace}: true`}</small>}
      </h2>
      <pre tabIndex={0}>{format(state, 2)}</pre>
    </section>
  );
}

export function ModelStates({ namespaces }: { namespaces: string[] }): ReactNode {
  return (
    <main>
      <style>{STYLES}</style>
      {namespaces.map((namespace) => (
        <ModelState key={namespace} namespace={namespace} />
      ))}
    </main>
  );
}
