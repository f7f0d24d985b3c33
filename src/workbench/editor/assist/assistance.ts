import type { EditorState, Extension } from '@codemirror/state';
import { isScript, type Files, type ProgramKind } from '../../../protocol/program';
import { completion } from './completion/completion';
import { scriptSource } from './completion/scriptSource';
import { assistTheme } from './theme';
import { fetchAsset } from './typeAssets';
import type { LibraryExports } from '../../../protocol/site/typeAssets';
import { typeAssistance, typedMembers, type TypedFile } from './typescript/typeAssistance';

let libraryExports: LibraryExports | undefined;

async function loadExports(): Promise<LibraryExports> {
  try {
    return (libraryExports ??= (await (await fetchAsset('exports')).json()) as LibraryExports);
  } catch {
    // Completion has less to offer this time, and asks again the next.
    return {};
  }
}

/** Completion for one file of a program, and types if it is TypeScript. */
export function assistance(path: string, getFiles: () => Files, kind: ProgramKind = 'project'): Extension {
  // Style sheets complete from their language's own source.
  if (!isScript(path)) return [assistTheme, completion()];

  const filesAt = (state: EditorState): Files => ({ ...getFiles(), [path]: state.doc.toString() });
  const project = { path, filesAt, loadExports };
  if (!/\.tsx?$/.test(path)) return [assistTheme, completion(scriptSource(project))];

  const file: TypedFile = { path, getFiles, programAt: (state) => ({ kind, files: filesAt(state) }) };
  return [assistTheme, completion(scriptSource(project, typedMembers(file))), typeAssistance(file)];
}
