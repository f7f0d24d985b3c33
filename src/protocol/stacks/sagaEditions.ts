import type { SagaEdition } from './stack';

export const SAGA_0_16: SagaEdition = {
  effectShape: 'keyed',
  resolvingPut: 'put.resolve',
  lacks: ['delay', 'retry', 'debounce', 'putResolve', 'takeLeading', 'takeMaybe'],
};

export const SAGA_1: SagaEdition = { effectShape: 'typed', resolvingPut: 'putResolve', lacks: [] };
