import { DVA_SAGA } from '../../../protocol/stacks/stack';
import { whenTaskEnds, type SagaTask } from '../../tracing/sagas/whenTaskEnds';
import { defineDiagnosis, type Finding } from '../diagnosis';

export const effectsStopped = defineDiagnosis({
  id: 'effects-stopped',
  topic: 'on-error',

  watch({ run, tracing, report }) {
    let suspect: Finding<'noHook' | 'hookThrew'> | undefined;

    tracing.observe({
      effectFailed(app, { namespace }, effect, error) {
        const form = app._plugin.hooks.onError?.length ? 'hookThrew' : 'noHook';
        suspect = { form, values: { effect, namespace }, location: run.locate(error), cause: namespace };
      },
    });

    // An `onEffect` plugin may catch the error on its way up, so the proof is the end of the model's root saga.
    const roots = new Set<number>();
    const sagaMonitor = {
      effectTriggered: ({ effectId, root }: { effectId: number; root?: boolean }) =>
        root && roots.add(effectId),
      effectResolved(effectId: number, task: SagaTask): void {
        if (!roots.delete(effectId)) return;
        whenTaskEnds(task, (outcome) => outcome === 'failed' && suspect && report(suspect));
      },
    };
    run.wrapLibrary(DVA_SAGA, (saga) => {
      const create = saga.default as (options: unknown) => unknown;
      // dva passes no options, and a program that does keeps its own.
      const createSagaMiddleware = (options: unknown = { sagaMonitor }): unknown => create(options);
      return Object.assign(saga, { default: createSagaMiddleware });
    });
  },
});
