import type { AnyNode } from 'acorn';
import type { SourceLocation } from '../../protocol/location';
import type { FunctionNode } from '../syntax/nodes';
import type { Script } from '../syntax/Script';

/** Worked out only when asked for, so that following one member does not parse every file behind the others. */
export type Lazy = () => Value;

export interface Member {
  location: SourceLocation;
  value: Lazy;
}

export interface ObjectValue {
  kind: 'object';
  members: Map<string, Member>;
  /** False if it has members that could not be followed. */
  isWhole: boolean;
  /** The object literals that went into it. */
  literals: { script: Script; node: AnyNode }[];
  /** Its literal, or the outermost call that led to it. */
  madeAt: SourceLocation;
}

/** What an expression comes to, as far as reading can tell. */
export type Value =
  | { kind: 'constant'; value: unknown }
  | ObjectValue
  | { kind: 'array'; items: Lazy[] }
  | { kind: 'function'; node: FunctionNode; context: Context }
  /** An export of something outside the files. `path` is empty for the module itself. */
  | { kind: 'package'; specifier: string; path: string[] }
  | { kind: 'unknown' };

/** Where an expression stands: at the top of a file, or in one call of a function. */
export interface Context {
  script: Script;
  known: Map<AnyNode, Value>;
  call?: { node: FunctionNode; args: Lazy[]; outer: Context; madeAt: SourceLocation };
}

export const UNKNOWN: Value = { kind: 'unknown' };
export const UNDEFINED: Value = { kind: 'constant', value: undefined };

export const stringIn = (value: Value | undefined): string | undefined =>
  value?.kind === 'constant' && typeof value.value === 'string' ? value.value : undefined;

export function memberOf(owner: Value, key: string | undefined): Value {
  if (key === undefined) return UNKNOWN;
  if (owner.kind === 'package') return { ...owner, path: [...owner.path, key] };
  if (owner.kind === 'array') return owner.items[Number(key)]?.() ?? UNKNOWN;
  if (owner.kind !== 'object') return UNKNOWN;
  return owner.members.get(key)?.value() ?? (owner.isWhole ? UNDEFINED : UNKNOWN);
}

/** As `{ ...a, ...b }`. */
export function merge(parts: Value[], madeAt: SourceLocation): ObjectValue {
  const objects = parts.filter((part) => part.kind === 'object');
  return {
    kind: 'object',
    members: new Map(objects.flatMap(({ members }) => [...members])),
    isWhole: parts.every((part) => (part.kind === 'object' ? part.isWhole : part.kind === 'constant')),
    literals: [...new Set(objects.flatMap(({ literals }) => literals))],
    madeAt,
  };
}
