import type { Model } from 'dva';
import type { ReactNode } from 'react';
import { DispatchForm } from './DispatchForm';
import { ModelState } from './ModelState';

const STYLES = `
.bench form { display: grid; gap: 8px; margin: 0 0 14px; }
.bench label { display: grid; gap: 2px; color: var(--muted); font-size: 0.85rem; }
.bench :is(select, textarea) { width: 100%; margin: 0; color: var(--text); font: 0.9rem/1.45 ui-monospace, Menlo, Consolas, monospace; }
.bench textarea { resize: vertical; }
.bench summary { color: var(--muted); font-size: 0.85rem; cursor: pointer; }
.bench button { border-color: var(--accent); background: var(--accent); color: var(--page); font-weight: 600; }
.bench output { font-size: 0.85rem; }
.bench h2 { margin: 12px 0 4px; font-size: 1rem; }
.bench h2 small { margin-left: 8px; font-weight: 400; }
.bench pre { max-height: 20rem; margin: 0; overflow: auto; }
@media (min-width: 32rem) {
  .bench { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1.2fr); gap: 16px; align-items: start; }
  .bench form { position: sticky; top: 14px; }
  .bench section:first-child h2 { margin-top: 0; }
}
`;

export function ModelBench({ models }: { models: Model[] }): ReactNode {
  return (
    <main className="bench">
      <style>{STYLES}</style>
      <DispatchForm models={models} />
      <div>
        {models.map(({ namespace }) => (
          <ModelState key={namespace} namespace={namespace} />
        ))}
      </div>
    </main>
  );
}
