import type { Diagnosis } from './diagnosis';
import { calledTooEarly } from './mistakes/calledTooEarly';
import { duplicateNamespace } from './mistakes/duplicateNamespace';
import { effectsStopped } from './mistakes/effectsStopped';
import { missingYield } from './mistakes/missingYield';
import { mutatedState } from './mistakes/mutatedState';
import { noStateReturned } from './mistakes/noStateReturned';
import { outdatedApi } from './mistakes/outdatedApi';
import { queryIgnored } from './mistakes/queryIgnored';
import { selfDispatch } from './mistakes/selfDispatch';
import { unhandledAction } from './mistakes/unhandledAction';
import { waitsForever } from './mistakes/waitsForever';
import { wrongSagaVersion } from './mistakes/wrongSagaVersion';

export const DIAGNOSES: Diagnosis[] = [
  unhandledAction,
  missingYield,
  calledTooEarly,
  selfDispatch,
  mutatedState,
  noStateReturned,
  waitsForever,
  effectsStopped,
  wrongSagaVersion,
  queryIgnored,
  duplicateNamespace,
  outdatedApi,
];
