import type { EditorState } from '@codemirror/state';
import type { Files } from '../../../../protocol/program';
import type { LibraryExports } from '../../../../protocol/site/typeAssets';

/** The file being edited, and what surrounds it. */
export interface Project {
  path: string;
  filesAt(state: EditorState): Files;
  loadExports(): Promise<LibraryExports>;
}
