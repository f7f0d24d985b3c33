import type { DvaInstance } from 'dva';
import type { ComponentType } from 'react';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the props pass through to a component that has not loaded
type AnyComponent = ComponentType<any>;

interface DynamicOptions {
  app?: DvaInstance;
  /** Imports the models to register before the component is drawn. */
  models?: () => unknown[];
  component?: () => unknown;
  resolve?: () => Promise<unknown>;
  LoadingComponent?: AnyComponent;
}

declare const dynamic: {
  /** Makes a component that loads its code and its models when it is first drawn. */
  (options: DynamicOptions): AnyComponent;
  setDefaultLoadingComponent(component: AnyComponent): void;
};
export default dynamic;
