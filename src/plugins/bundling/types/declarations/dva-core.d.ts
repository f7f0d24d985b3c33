import type { DvaInstance, DvaOption } from 'dva';

export * as saga from 'dva/saga';

/** Makes a dva app that has models and a store, but no React and no router. */
export function create(
  options?: Omit<DvaOption, 'history'>,
  setup?: object,
): Omit<DvaInstance, 'router' | 'start' | '_history'> & { start(): void };
