import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { importableIn } from '../../../../protocol/stacks/stack';
import { isScript, sourceRoot, type Files } from '../../../../protocol/program';
import { loadOutline } from './outline';
import type { Project } from './project';
import { IDENTIFIER, isInCode } from './syntax';

/** The shortest way to name a file in an import: without a script's extension or a folder's `index`. */
const shorten = (path: string): string =>
  isScript(path) ? path.replace(/(?<=\w)\/index\.\w+$|\.\w+$/, '') : path;

function relativePath(importer: string, target: string): string {
  const from = importer.split('/').slice(0, -1);
  const to = target.split('/');
  while (from.length > 0 && to.length > 1 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return ('../'.repeat(from.length) || './') + to.join('/');
}

/** Each other file of the project, with the paths that reach it from `importer`. */
function pathsFrom(importer: string, files: Files): { file: string; relative: string; rooted?: string }[] {
  const root = sourceRoot(files);
  return Object.keys(files)
    .filter((file) => file !== importer)
    .map((file) => ({
      file,
      relative: relativePath(importer, file),
      rooted: file.startsWith(root) ? `@/${file.slice(root.length)}` : undefined,
    }));
}

/** Libraries and the project's files, inside the quotes of an import. */
export function completeSpecifier(context: CompletionContext, project: Project): CompletionResult | null {
  const before = context.matchBefore(/(?<![\w$.])(?:from|import|import\s*\()\s*['"][^'"]*/);
  if (!before) return null;
  const typed = before.text.replace(/^[^'"]*['"]/, '');
  const paths = pathsFrom(project.path, project.filesAt(context.state)).map(({ relative, rooted }) =>
    shorten(typed.startsWith('@') && rooted ? rooted : relative),
  );
  return {
    from: context.pos - typed.length,
    options: [...paths, ...importableIn(project.stack)].map((label) => ({ label })),
  };
}

async function exportsOf(specifier: string, project: Project, files: Files): Promise<string[]> {
  if (importableIn(project.stack).includes(specifier)) return (await project.loadExports())[specifier] ?? [];
  return (await loadOutline())?.namesOfferedBy(files, specifier, project.path) ?? [];
}

/** How far from the caret the two ends of an import are looked for. */
const REACH = 2000;

/** What a module exports, inside the braces of `import { … } from '…'`. */
export function completeImportedName(
  context: CompletionContext,
  project: Project,
): Promise<CompletionResult> | null {
  const { state, pos } = context;
  const before = /\b(?:import|export)\s+(?:[\w$]+\s*,?\s*)?\{([^{}]*)$/.exec(
    state.sliceDoc(Math.max(0, pos - REACH), pos),
  );
  const after = /^([^{}]*)\}\s*from\s*['"]([^'"]+)/.exec(state.sliceDoc(pos, pos + REACH));
  if (!before || !after || !isInCode(context)) return null;

  const from = context.matchBefore(/[\w$]*/)?.from ?? pos;
  const taken = `${before[1]?.replace(/[\w$]*$/, '')} ${after[1]}`.split(/[\s,]+/);
  return exportsOf(after[2] ?? '', project, project.filesAt(state)).then((names) => ({
    from,
    options: names.filter((name) => !taken.includes(name)).map((label): Completion => ({ label })),
    validFor: IDENTIFIER,
  }));
}
