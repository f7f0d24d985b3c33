import type { DvaApp, DvaModel, TracedRun } from '../../tracing/types';

export const reducerTypesOf = ({ reducers = {} }: DvaModel): string[] =>
  Object.keys((Array.isArray(reducers) ? reducers[0] : reducers) ?? {});

export const effectTypesOf = ({ effects }: DvaModel): string[] => Object.keys(effects ?? {});

export const hasReducer = (app: DvaApp | undefined, type: string): boolean =>
  app?._models.some((model) => reducerTypesOf(model).includes(type)) ?? false;

export const hasEffect = (app: DvaApp | undefined, type: string): boolean =>
  app?._models.some((model) => effectTypesOf(model).includes(type)) ?? false;

/** The run that an action or a root saga began, of which `run` is a called or forked part. */
export function rootOf(run: TracedRun): TracedRun {
  let root = run;
  while (root.startedBy && !root.watcher && root.startedBy.kind !== 'put') root = root.startedBy.run;
  return root;
}
