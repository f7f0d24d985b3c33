import type { Files } from '../../../protocol/program';
import { findChanges } from './storage/changes';
import { previewAt } from './storage/preview';
import type { Details } from './storage/version';

const SWEEPING_CHARACTERS = 200;

/** `isSweeping`: it took away much of a file at once, as a paste over everything does. */
export function describeEdit(
  before: Files,
  after: Files,
): { preview: Details['preview']; isSweeping: boolean } {
  const [path = Object.keys(after)[0] ?? '', start = 0, end = 0] =
    findChanges(before, after).splices[0] ?? [];
  const removed = (before[path]?.length ?? 0) - start - end;
  return {
    preview: previewAt(after, path, start),
    isSweeping: before[path] !== after[path] && removed >= Math.max(SWEEPING_CHARACTERS, start + end),
  };
}
