import type { EditorState, Extension } from '@codemirror/state';
import { isScript, type Files, type Program } from '../../../protocol/program';
import { stackOf, type StackId } from '../../../protocol/stacks/list';
import { completion } from './completion/completion';
import { scriptSource } from './completion/scriptSource';
import { assistTheme } from './theme';
import { fetchAsset } from './typeAssets';
import type { LibraryExports } from '../../../protocol/site/typeAssets';
import { typeAssistance, typedMembers, type TypedFile } from './typescript/typeAssistance';

const libraryExports: Partial<Record<StackId, LibraryExports>> = {};

async function loadExports(stack: StackId): Promise<LibraryExports> {
  try {
    return (libraryExports[stack] ??= (await (
      await fetchAsset(`exports.${stack}`)
    ).json()) as LibraryExports);
  } catch {
    // Completion has less to offer this time, and asks again the next.
    return {};
  }
}

/** Completion for one file of a program, and types if it is TypeScript. */
export function assistance(path: string, getFiles: () => Files, owner: Omit<Program, 'files'>): Extension {
  // Style sheets complete from their language's own source.
  if (!isScript(path)) return [assistTheme, completion()];

  const filesAt = (state: EditorState): Files => ({ ...getFiles(), [path]: state.doc.toString() });
  const stack = stackOf(owner);
  const project = { path, stack, filesAt, loadExports: () => loadExports(stack.id) };
  if (!/\.tsx?$/.test(path)) return [assistTheme, completion(scriptSource(project))];

  const file: TypedFile = {
    path,
    getFiles,
    programAt: (state) => ({ kind: owner.kind, stack: stack.id, files: filesAt(state) }),
  };
  return [assistTheme, completion(scriptSource(project, typedMembers(file))), typeAssistance(file)];
}
