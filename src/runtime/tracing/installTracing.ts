import type { Run } from '../run';
import { traceDva } from './dva/traceDva';
import { installInspection } from './report/installInspection';
import { placeStepErrors } from './sagas/placeStepErrors';
import { Runs } from './sagas/Runs';
import { traceSagas } from './sagas/traceSagas';
import { Dispatches } from './stores/Dispatches';
import { traceRedux } from './stores/traceRedux';
import { Tracer } from './Tracer';
import type { Tracing } from './types';
import { YIELD_MARK, type YieldMark } from './yieldMark';

/** Watches every store, dva app and saga that the program makes, without changing what they do. */
export function installTracing(run: Run): Tracing {
  const tracer = new Tracer(run);
  const dispatches = new Dispatches(tracer);
  const runs = new Runs(tracer);
  traceRedux(tracer, dispatches);
  traceSagas(tracer, runs, dispatches);
  traceDva(tracer, runs, dispatches);
  placeStepErrors(tracer);
  // Nobody sees a check's panels.
  if (!run.options.check) installInspection(run, tracer, dispatches);

  const markYield: YieldMark = (value, file, line, within, delegates) => {
    runs.noteYield({ value, location: { file, line }, within, delegates });
    return value;
  };
  run.setGlobal(YIELD_MARK, markYield);
  return tracer;
}
