import dva, { type Model } from 'dva';
import createImmer from 'dva-immer';
import createLoading from 'dva-loading';
import { ModelBench } from './ModelBench';
import { modelsIn } from './readModels';

export interface StartOptions {
  immer: boolean;
  onError(error: unknown): void;
}

/** Starts a dva app around the models in `modules` (exports by path), showing their state and a dispatch form. */
export function startModels(
  modules: Record<string, Record<string, unknown>>,
  { immer, onError }: StartOptions,
): void {
  const app = dva({ onError: (error) => onError(error) });
  app.use(createLoading());
  if (immer) app.use(createImmer());

  const models: Model[] = [];
  const files = Object.entries(modules);
  const found = files.flatMap(([path, exports]) => modelsIn(path, exports).map((model) => ({ path, model })));
  if (files.length > 0 && found.length === 0) {
    const paths = Object.keys(modules).join(', ');
    throw new Error(
      `There is no entry file, and no model is exported by ${paths}. Export one, or add index.js.`,
    );
  }
  for (const { path, model } of found) {
    try {
      app.model(model);
      models.push(model);
    } catch (error) {
      onError(new Error(`${path} was not started: ${(error as Error).message}`));
    }
  }

  app.router(() => <ModelBench models={models} />);
  app.start('#root');
}
