import type { Hooks } from 'dva';

export interface DvaLoadingState {
  global: boolean;
  models: Record<string, boolean | undefined>;
  effects: Record<string, boolean | undefined>;
}

/** A plugin that keeps, in the state, whether each effect and each model is busy. */
export default function createLoading(options?: {
  namespace?: string;
  only?: string[];
  except?: string[];
}): Hooks;
