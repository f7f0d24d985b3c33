import type { SagaEdition } from '../../../protocol/stacks/stack';
import { isObject } from '../isObject';
import type { Instruction } from '../types';

const IO = '@@redux-saga/IO';

const camelCase = (type: string): string =>
  type.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

const asPayload = (payload: unknown): Instruction['payload'] =>
  isObject(payload) ? payload : { value: payload };

/** Reads a yielded value as the given edition of redux-saga does. */
export function readInstruction(effect: unknown, edition: SagaEdition): Instruction {
  if (!isObject(effect)) return { kind: 'value', payload: {} };
  if (typeof effect.then === 'function') return { kind: 'promise', payload: {} };
  if (typeof effect.next === 'function' && typeof effect.throw === 'function') {
    return { kind: 'iterator', payload: {} };
  }
  if (edition.effectShape === 'typed') {
    if (effect[IO] && typeof effect.type === 'string') {
      return { kind: camelCase(effect.type), payload: asPayload(effect.payload) };
    }
  } else if (Array.isArray(effect)) {
    return { kind: 'all', payload: asPayload(effect) };
  } else if (effect[IO]) {
    const type = Object.keys(effect).find((key) => /^[A-Z_]+$/.test(key));
    if (type) return { kind: camelCase(type), payload: asPayload(effect[type]) };
  }
  return { kind: 'value', payload: {} };
}

/** The action types that a `take` pattern names. A predicate or a channel names none. */
export function typesOfPattern(pattern: unknown): string[] {
  if (Array.isArray(pattern)) return pattern.flatMap(typesOfPattern);
  if (typeof pattern === 'string') return [pattern];
  const isActionCreator = typeof pattern === 'function' && Object.hasOwn(pattern, 'toString');
  return isActionCreator || typeof pattern === 'symbol' ? [String(pattern)] : [];
}
