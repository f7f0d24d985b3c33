import type { Runs } from '../sagas/Runs';
import type { Dispatches } from '../stores/Dispatches';
import type { Tracer } from '../Tracer';
import type { DvaApp } from '../types';
import { traceEffects } from './traceEffects';
import { traceSubscriptions } from './traceSubscriptions';

export function traceDva(tracer: Tracer, runs: Runs, dispatches: Dispatches): void {
  const traceModels = (app: DvaApp): void => {
    const register = app.model;
    app.model = function model(offered) {
      tracer.tell('modelOffered', app, offered);
      const result = register(traceSubscriptions(offered, dispatches));
      const added = app._models.findLast(({ namespace }) => namespace === offered.namespace);
      if (added) tracer.tell('modelAdded', app, added);
      return result;
    };
  };

  const traceStart = (app: DvaApp): void => {
    const startApp = app.start;
    app.start = function start(...args) {
      const outer = tracer.startingApp;
      tracer.startingApp = app;
      try {
        const result = startApp.apply(this, args);
        // A started app has a new `model`, which injects.
        traceModels(app);
        tracer.tell('appStarted', app);
        return result;
      } finally {
        tracer.startingApp = outer;
      }
    };
  };

  tracer.run.wrapLibrary('dva-core', (core) => {
    const createApp = core.create as (...args: unknown[]) => DvaApp;
    function create(...args: unknown[]): DvaApp {
      const app = createApp(...args);
      traceModels(app);
      traceStart(app);
      traceEffects(app, tracer, runs, dispatches);
      tracer.apps.push(app);
      tracer.tell('appCreated', app);
      return app;
    }
    return Object.assign(core, { create });
  });
}
