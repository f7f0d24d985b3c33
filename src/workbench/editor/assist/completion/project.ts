import type { EditorState } from '@codemirror/state';
import type { Files } from '../../../../protocol/program';
import type { LibraryExports } from '../../../../protocol/site/typeAssets';
import type { Stack } from '../../../../protocol/stacks/stack';

/** The file being edited, and what surrounds it. */
export interface Project {
  path: string;
  stack: Stack;
  filesAt(state: EditorState): Files;
  loadExports(): Promise<LibraryExports>;
}
