import { useEffect } from 'react';
import { Store } from './Store';
import { useStore } from './useStore';

/** A module behind `import()`. Unlike `React.lazy`, a download that failed can be tried again. */
export class OnDemand<Module> extends Store<{ module?: Module; failed: boolean }> {
  constructor(private readonly importModule: () => Promise<Module>) {
    super({ failed: false });
  }

  load(): void {
    if (this.state.module) return;
    this.set({ failed: false });
    this.importModule().then(
      (module) => this.set({ module }),
      () => this.set({ failed: true }),
    );
  }

  /** Loads the module. After a failure, it waits until a later `load` succeeds. */
  whenLoaded(): Promise<Module> {
    return new Promise((resolve) => {
      if (this.state.module) return resolve(this.state.module);
      const stop = this.subscribe(() => {
        if (!this.state.module) return;
        stop();
        resolve(this.state.module);
      });
      this.load();
    });
  }
}

/** The module, once it is wanted and has arrived. */
export function useOnDemand<Module>(source: OnDemand<Module>, wanted: boolean): Module | undefined {
  useEffect(() => {
    if (wanted) source.load();
  }, [source, wanted]);
  const module = useStore(source, 'module');
  return wanted ? module : undefined;
}
