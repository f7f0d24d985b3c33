import type { Model } from 'dva';
import { actionNamesOf, MODEL_KEYS, namespaceFrom } from '../../analysis/models/conventions';
import type { ActionChoice } from '../../protocol/loneModels';

const isModel = (value: unknown): value is Partial<Model> =>
  typeof value === 'object' && value !== null && MODEL_KEYS.some((key) => key in value);

/** A file's default export if that is a model, and otherwise its named exports that have a namespace. */
export function modelsIn(path: string, exports: Record<string, unknown>): Model[] {
  const main = exports.default;
  if (isModel(main)) return [{ ...main, namespace: main.namespace ?? namespaceFrom(path) }];
  return Object.values(exports).filter((value): value is Model => isModel(value) && 'namespace' in value);
}

const effectNames = ([name, effect]: [string, unknown]): string[] =>
  actionNamesOf(name, Array.isArray(effect) ? effect[1]?.type : undefined);

export function actionsOf({ namespace, reducers = {}, effects = {} }: Model): ActionChoice[] {
  const reducerNames = Object.keys(Array.isArray(reducers) ? reducers[0] : reducers);
  const names = Object.entries(effects).flatMap(effectNames);
  return [
    ...names.map((name): ActionChoice => ({ namespace, type: `${namespace}/${name}`, kind: 'effect' })),
    ...reducerNames
      .filter((name) => !names.includes(name))
      .map((name): ActionChoice => ({ namespace, type: `${namespace}/${name}`, kind: 'reducer' })),
  ];
}
