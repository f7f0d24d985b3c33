import { DVA_SAGA, type SagaEdition } from '../../../protocol/stacks/stack';
import type { ModuleExports } from '../../run';
import { isObject } from '../isObject';
import type { Dispatches } from '../stores/Dispatches';
import type { Tracer } from '../Tracer';
import { learnHelpers, nameLibraryFunction } from './functionNames';
import type { Runs } from './Runs';
import { SagaMonitor } from './SagaMonitor';

const MONITOR_METHODS = [
  'rootSagaStarted',
  'effectTriggered',
  'effectResolved',
  'effectRejected',
  'effectCancelled',
  'actionDispatched',
] as const;

type Monitor = Partial<Record<(typeof MONITOR_METHODS)[number], (...args: never[]) => void>>;

function both(ours: Monitor, theirs: Monitor | undefined): Monitor {
  const forward = (name: keyof Monitor) => {
    return (...args: never[]): void => {
      ours[name]?.(...args);
      theirs?.[name]?.(...args);
    };
  };
  return Object.fromEntries(MONITOR_METHODS.map((name) => [name, forward(name)]));
}

/** Gives every saga middleware a monitor, beside any that the program passes. */
export function traceSagas(tracer: Tracer, runs: Runs, dispatches: Dispatches): void {
  const { dvaSaga, importedSaga } = tracer.run.stack.traits;
  const withMonitor = (saga: ModuleExports, edition: SagaEdition): ModuleExports => {
    const create = saga.default as (options: unknown) => unknown;
    const monitor = new SagaMonitor(tracer, runs, dispatches, edition);
    function createSagaMiddleware(options: unknown = {}): unknown {
      if (!isObject(options)) return create(options);
      return create({ ...options, sagaMonitor: both(monitor, options.sagaMonitor as Monitor | undefined) });
    }
    return Object.assign(saga, { default: createSagaMiddleware });
  };

  tracer.run.wrapLibrary('redux-saga', (saga) => withMonitor(saga, importedSaga));
  tracer.run.wrapLibrary('redux-saga/effects', (effects) => {
    learnHelpers(effects, importedSaga);
    return effects;
  });
  tracer.run.wrapLibrary(DVA_SAGA, (saga) => {
    learnHelpers(saga.effects as ModuleExports, dvaSaga);
    nameLibraryFunction(saga.delay, 'delay');
    return withMonitor(saga, dvaSaga);
  });
}
