import * as v from 'valibot';
import type { Files } from '../../../../protocol/program';

/** What turns one set of files into another. */
export const ChangesSchema = v.object({
  /** A path, how many characters stay at the start and at the end of its text, and what goes between them. */
  splices: v.array(v.tuple([v.string(), v.number(), v.number(), v.string()])),
  /** Every path in order, when some were removed or moved. */
  paths: v.optional(v.array(v.string())),
});
export type Changes = v.InferOutput<typeof ChangesSchema>;

const textOf = (files: Files, path: string): string | undefined =>
  Object.hasOwn(files, path) ? files[path] : undefined;

function commonEnds(before: string, after: string): [start: number, end: number] {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let end = 0;
  while (end < shortest - start && before[before.length - 1 - end] === after[after.length - 1 - end]) end++;
  return [start, end];
}

export function findChanges(before: Files, after: Files): Changes {
  const paths = Object.keys(after);
  const splices: Changes['splices'] = [];
  for (const path of paths) {
    const [old, text = ''] = [textOf(before, path), after[path]];
    if (old === text) continue;
    const [start, end] = commonEnds(old ?? '', text);
    splices.push([path, start, end, text.slice(start, text.length - end)]);
  }
  return Object.keys(before).every((path, index) => path === paths[index]) ? { splices } : { splices, paths };
}

export function applyChanges(before: Files, { splices, paths }: Changes): Files {
  const files = new Map(Object.entries(before));
  for (const [path, start, end, middle] of splices) {
    const old = files.get(path) ?? '';
    files.set(path, old.slice(0, start) + middle + old.slice(old.length - end));
  }
  return Object.fromEntries(paths?.map((path) => [path, files.get(path) ?? '']) ?? files);
}

/** Roughly how many characters it takes to store them. */
export const weigh = ({ splices, paths = [] }: Changes): number =>
  splices.reduce((sum, [path, , , middle]) => sum + path.length + middle.length, paths.join().length);
