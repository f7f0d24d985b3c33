import dva, { type Model } from 'dva';
import createImmer from 'dva-immer';
import createLoading from 'dva-loading';
import type { ComponentType } from 'react';
import type { ActionChoice } from '../../protocol/loneModels';
import { fact, type Fact } from '../../protocol/sentences/fact';
import { ModelStates } from './ModelStates';
import { actionsOf, modelsIn } from './readModels';

export interface StartOptions {
  immer: boolean;
  onError(error: unknown): void;
  /** Hears why a model, or all of them, did not start. */
  onFault(fault: Fact): void;
  /** For a downloaded project. On the site the form is in the page. */
  Form?: ComponentType<{ actions: ActionChoice[] }>;
}

/** Starts a dva app around the models in `modules` (exports by path), and shows their state. */
export function startModels(
  modules: Record<string, Record<string, unknown>>,
  { immer, onError, onFault, Form }: StartOptions,
): { namespaces: string[]; actions: ActionChoice[] } | undefined {
  const app = dva({ onError: (error) => onError(error) });
  app.use(createLoading());
  if (immer) app.use(createImmer());

  const models: Model[] = [];
  const files = Object.entries(modules);
  const found = files.flatMap(([path, exports]) => modelsIn(path, exports).map((model) => ({ path, model })));
  if (files.length > 0 && found.length === 0) {
    onFault(fact('models.noneExported', { paths: Object.keys(modules) }));
    return undefined;
  }
  for (const { path, model } of found) {
    try {
      app.model(model);
      models.push(model);
    } catch (error) {
      onFault(fact('models.notStarted', { path, reason: (error as Error).message }));
    }
  }

  const namespaces = models.map(({ namespace }) => namespace);
  const actions = models.flatMap(actionsOf);
  app.router(() => (
    <>
      {Form && <Form actions={actions} />}
      <ModelStates namespaces={namespaces} />
    </>
  ));
  app.start('#root');
  return { namespaces, actions };
}
