import type { Value } from '../../protocol/value';
import { describeObject, type Entry, type Shape } from './describeObject';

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

const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}… (${text.length - length} more characters)` : text;

export function quote(text: string): string {
  const escaped = JSON.stringify(shorten(text, MAX_STRING)).slice(1, -1).replaceAll('\\"', '"');
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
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
      return { kind: 'string', text: quote(value) };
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

function oneLine({ label, brackets }: Shape, parts: string[]): string {
  if (!brackets) return label;
  const inside = parts.join(', ');
  const body = brackets === '[]' ? `[${inside}]` : inside ? `{ ${inside} }` : '{}';
  return label ? `${label} ${body}` : body;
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
      return { kind: 'keyword', text: '[unreadable]' };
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
    const parts = rows.map(({ part }) => part);
    if (omitted > 0) parts.push(rows.length ? `… ${omitted} more` : '…');
    return {
      kind: object instanceof Error ? 'error' : 'object',
      text: oneLine(shape, parts),
      ...(rows.length > 0 && { entries: rows.map(({ key, value }) => ({ key, value })) }),
      ...(omitted > 0 && { omitted }),
    };
  }

  private ofEntry(entry: Entry): { key: string; value: Value; part: string } {
    const value: Value = entry.note ? { kind: 'keyword', text: entry.note } : this.of(entry.value);
    const text =
      value.text.length > MAX_NESTED_TEXT ? `${value.text.slice(0, MAX_NESTED_TEXT)}…` : value.text;
    if (entry.form === 'item') return { key: String(entry.key), value, part: text };
    if (entry.form === 'pair') {
      const key = this.of(entry.key).text;
      return { key, value, part: `${key} => ${text}` };
    }
    const key = typeof entry.key === 'symbol' ? `[${entry.key.toString()}]` : String(entry.key);
    const isPlain = typeof entry.key === 'symbol' || /^(?:[\p{L}_$][\p{L}\d_$]*|\d+)$/u.test(key);
    return { key, value, part: `${isPlain ? key : quote(key)}: ${text}` };
  }
}

/** Pictures a value as it is now, within a fixed size, without running any of its getters. */
export function snapshot(
  value: unknown,
  { bare = false, maxValues = MAX_VALUES }: SnapshotOptions = {},
): Value {
  if (bare && typeof value === 'string') return { kind: 'string', text: shorten(value, MAX_BARE_STRING) };
  return new Snapshot(maxValues).of(value);
}
