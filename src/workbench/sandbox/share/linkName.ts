import { fingerprint } from '../../../protocol/files/files';
import type { Program } from '../../../protocol/program';
import { DEFAULT_STACK, stackOf } from '../../../protocol/stacks/list';

/** What a link's edits are saved under. The default stack adds nothing, so links from before stacks keep theirs. */
export function linkNameOf(program: Program): string {
  const stack = stackOf(program);
  return `link-${fingerprint(program.files)}${stack === DEFAULT_STACK ? '' : `-${stack.id}`}`;
}
