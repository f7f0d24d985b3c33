import type { Diagnosis } from './diagnosis';
import { badCleanup } from './mistakes/badCleanup';
import { calledTooEarly } from './mistakes/calledTooEarly';
import { dispatchLoop } from './mistakes/dispatchLoop';
import { duplicateNamespace } from './mistakes/duplicateNamespace';
import { effectsStopped } from './mistakes/effectsStopped';
import { generatorAsCallback } from './mistakes/generatorAsCallback';
import { lostThis } from './mistakes/lostThis';
import { missingLoadingPlugin } from './mistakes/missingLoadingPlugin';
import { missingReturn } from './mistakes/missingReturn';
import { missingYield } from './mistakes/missingYield';
import { misspeltModelKey } from './mistakes/misspeltModelKey';
import { mutatedState } from './mistakes/mutatedState';
import { noStateReturned } from './mistakes/noStateReturned';
import { outdatedApi } from './mistakes/outdatedApi';
import { queryIgnored } from './mistakes/queryIgnored';
import { selfDispatch } from './mistakes/selfDispatch';
import { timerWithoutFunction } from './mistakes/timerWithoutFunction';
import { undispatchedAction } from './mistakes/undispatchedAction';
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
  lostThis,
  missingReturn,
  generatorAsCallback,
  timerWithoutFunction,
  misspeltModelKey,
  missingLoadingPlugin,
  undispatchedAction,
  dispatchLoop,
  badCleanup,
];
