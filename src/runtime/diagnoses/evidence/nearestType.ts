import { distance } from 'fastest-levenshtein';

function split(type: string): { namespace: string; name: string } {
  const slash = type.indexOf('/');
  return { namespace: type.slice(0, Math.max(slash, 0)), name: type.slice(slash + 1) };
}

const letters = (text: string): string => text.toLowerCase().replace(/[\s/.:_-]/g, '');
const sorted = (text: string): string => [...text].sort().join('');

/** A slip of the hand: case, separators, two letters swapped, or one wrong letter (two in a long word). */
export function isSlip(typed: string, meant: string): boolean {
  const [a, b] = [letters(typed), letters(meant)];
  // `step1` and `step2` are two names, not one name twice.
  if (a !== b && a.replace(/\d/g, '') === b.replace(/\d/g, '')) return false;
  // So are `select` and `deselect`.
  if ([a, b].some((word) => /^(un|de|re)/.test(word) && [a, b].includes(word.slice(2)))) return false;
  // And `get` and `set`, or `increment` and `decrement`: few slips change how a word begins.
  if (a[0] !== b[0] && a.length === b.length && sorted(a) !== sorted(b)) return false;
  const edits = distance(a, b);
  return edits <= (b.length >= 8 ? 2 : b.length >= 3 ? 1 : 0) || (edits === 2 && sorted(a) === sorted(b));
}

function isNearly(type: string, known: string): boolean {
  const [typed, meant] = [split(type), split(known)];
  if (letters(type) === letters(known) || type === `${meant.namespace}/${known}`) return true;
  if (!typed.namespace || typed.namespace === meant.namespace) return isSlip(typed.name, meant.name);
  return typed.name === meant.name && isSlip(typed.namespace, meant.namespace);
}

/** The known type that was most likely meant by one that nothing handles. */
export function nearestType(type: string, known: string[]): string | undefined {
  const gap = (other: string): number => distance(split(type).name, split(other).name);
  return known.filter((other) => isNearly(type, other)).sort((a, b) => gap(a) - gap(b))[0];
}
