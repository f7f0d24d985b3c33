import { fact } from '../../protocol/sentences/fact';
import type { Value } from '../../protocol/value';
import { describeObject, type Entry, type Shape } from './describeObject';
import { cut, join, lineOf, type Line } from './line';

const MAX_ENTRIES = 100;
const MAX_VALUES = 1_000;
const MAX_DEPTH = 8;
const MAX_BARE_STRING = 100_000;
const MAX_STRING = 2_000;
/** A nested value longer than this is shortened in its parent's line; expanding shows the rest. */
const MAX_NESTED_TEXT = 400;

export interface SnapshotOptions {
  /** Shows a string without quotes, as `console.log` does. */
  bare?: boolean;
  /** How many values inside it to picture, when the usual number would cost too much. */
  maxValues?: number;
}

/** What follows a text that is shown only up to `length`. */
const restOf = (text: string, length: number): Line | string =>
  text.length > length ? lineOf(fact('value.moreCharacters', { count: text.length - length })) : '';

function quote(text: string): Line {
  const escaped = JSON.stringify(text.slice(0, MAX_STRING)).slice(1, -1).replaceAll('\\"', '"');
  const rest = restOf(text, MAX_STRING);
  return text.includes("'") && !text.includes('"')
    ? join([`"${escaped}`, rest, '"'])
    : join([`'${escaped.replaceAll("'", "\\'")}`, rest, "'"]);
}

function describeFunction(value: { name: unknown }): string {
  const name = typeof value.name === 'string' ? value.name : '';
  if (/^class\b/.test(Function.prototype.toString.call(value))) return `[class ${name || '(anonymous)'}]`;
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  return name ? `[${kind}: ${name}]` : `[${kind} (anonymous)]`;
}

function describePrimitive(value: unknown): Value {
  switch (typeof value) {
    case 'string':
      return { kind: 'string', ...quote(value) };
    case 'number':
      return { kind: 'number', text: Object.is(value, -0) ? '-0' : String(value) };
    case 'bigint':
      return { kind: 'number', text: `${value}n` };
    case 'symbol':
      return { kind: 'symbol', text: value.toString() };
    case 'function':
      return { kind: 'function', text: describeFunction(value) };
    default:
      return { kind: 'keyword', text: String(value) };
  }
}

function oneLine({ label, brackets }: Shape, pieces: (Line | string)[]): Line {
  if (!brackets) return { text: label };
  const [open, close] = brackets === '{}' && pieces.length > 0 ? ['{ ', ' }'] : brackets;
  return join([label ? `${label} ${open}` : `${open}`, join(pieces, ', '), `${close}`]);
}

class Snapshot {
  private readonly ancestors: object[] = [];

  constructor(
    private remaining: number,
    private readonly maxEntries = Math.min(remaining, MAX_ENTRIES),
  ) {}

  of(value: unknown): Value {
    try {
      return typeof value === 'object' && value !== null ? this.ofObject(value) : describePrimitive(value);
    } catch {
      // A revoked proxy, such as an immer draft after its reducer, throws on every touch.
      return { kind: 'keyword', ...lineOf(fact('value.unreadable')) };
    }
  }

  private ofObject(object: object): Value {
    if (this.ancestors.includes(object)) return { kind: 'keyword', text: '[Circular]' };
    const hasRoom = this.ancestors.length < MAX_DEPTH && this.remaining > 0;
    const shape = describeObject(object, hasRoom ? this.maxEntries : 0);
    this.remaining -= shape.entries.length;

    this.ancestors.push(object);
    const rows = shape.entries.map((entry) => this.ofEntry(entry));
    this.ancestors.pop();

    const omitted = shape.size - rows.length;
    const pieces: (Line | string)[] = rows.map(({ line }) => line);
    if (omitted > 0) pieces.push(rows.length ? lineOf(fact('value.moreEntries', { count: omitted })) : '…');
    return {
      kind: object instanceof Error ? 'error' : 'object',
      ...oneLine(shape, pieces),
      ...(rows.length > 0 && { entries: rows.map(({ key, value }) => ({ key, value })) }),
      ...(omitted > 0 && { omitted }),
    };
  }

  private ofEntry(entry: Entry): { key: string; value: Value; line: Line } {
    const value: Value = entry.note ? { kind: 'keyword', text: entry.note } : this.of(entry.value);
    const line = cut(value, MAX_NESTED_TEXT);
    if (entry.form === 'item') return { key: String(entry.key), value, line };
    if (entry.form === 'pair') {
      const key = this.of(entry.key);
      return { key: key.text, value, line: join([key, ' => ', line]) };
    }
    const key = typeof entry.key === 'symbol' ? `[${entry.key.toString()}]` : String(entry.key);
    const isPlain = typeof entry.key === 'symbol' || /^(?:[\p{L}_$][\p{L}\d_$]*|\d+)$/u.test(key);
    return { key, value, line: join([isPlain ? key : quote(key), ': ', line]) };
  }
}

/** Pictures a value as it is now, within a fixed size, without running any of its getters. */
export function snapshot(
  value: unknown,
  { bare = false, maxValues = MAX_VALUES }: SnapshotOptions = {},
): Value {
  if (bare && typeof value === 'string')
    return { kind: 'string', ...join([value.slice(0, MAX_BARE_STRING), restOf(value, MAX_BARE_STRING)]) };
  return new Snapshot(maxValues).of(value);
}
