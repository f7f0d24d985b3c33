export type SkipReason = 'dependencies' | 'tooling' | 'binary' | 'encoding' | 'name' | 'room';

/** A file, or a whole folder when the path ends in `/`. */
export interface Skipped {
  path: string;
  reason: SkipReason;
}

const DEPENDENCY_FOLDERS = ['node_modules', 'bower_components'];
const OUTPUT_FOLDER = /^(dist|build|coverage)\//;
const TOOL_FILE =
  /^(package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|thumbs\.db|desktop\.ini|.*\.(map|log|tsbuildinfo))$/i;
/** A folder's icon on macOS, and a Windows file's hidden stream, as they arrive on other systems. */
const SYSTEM_FILE = /^Icon[\r\uf00d]$|[:\uf03a]?Zone\.Identifier([:\uf03a]\$DATA)?$/;
/** The dot files that say something about how the app behaves. */
const KEPT_DOT_FILE = /^\.(roadhogrc\.mock\.js|umirc\.[jt]s)$/;
const BINARY_FILE = /\.(psd|mov|pdf|docx?|xlsx?|pptx?|zip|t?gz|tar|rar|7z|jar|exe|dll|so|wasm|node)$/i;

/** Why a folder is never entered, if it is not. */
export function reasonToSkipFolder(name: string): SkipReason | undefined {
  if (DEPENDENCY_FOLDERS.includes(name)) return 'dependencies';
  return name.startsWith('.') || name === '__MACOSX' ? 'tooling' : undefined;
}

/** What a path alone says. Dot files are left out also because `.env` and `.npmrc` must not reach a link. */
export function skipByName(path: string): Skipped | undefined {
  const folders = path.split('/');
  const name = folders.pop() ?? '';
  for (const [index, folder] of folders.entries()) {
    const reason = reasonToSkipFolder(folder);
    if (reason) return { path: `${folders.slice(0, index + 1).join('/')}/`, reason };
  }
  const isHidden = name.startsWith('.') && !KEPT_DOT_FILE.test(name);
  if (isHidden || TOOL_FILE.test(name) || SYSTEM_FILE.test(name)) return { path, reason: 'tooling' };
  return BINARY_FILE.test(name) ? { path, reason: 'binary' } : undefined;
}

/** Build output, which is known only by its place at the top of the project. */
export function skipOutput(pathInProject: string): Skipped | undefined {
  const [folder] = OUTPUT_FOLDER.exec(pathInProject) ?? [];
  return folder ? { path: folder, reason: 'tooling' } : undefined;
}
