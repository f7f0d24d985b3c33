import type {
  Completion,
  CompletionContext,
  CompletionResult,
  CompletionSource,
} from '@codemirror/autocomplete';
import { localCompletionSource } from '@codemirror/lang-javascript';
import { completeActionType } from './actionTypes';
import { dvaKeys, dvaMembers } from './dva';
import { completeImportedName, completeSpecifier } from './imports';
import { javascriptMembers, KEYWORDS_AND_GLOBALS } from './javascript';
import type { Project } from './project';
import { IDENTIFIER, isInCode, memberAccess, nodeAt } from './syntax';

function offer(from: number, options: Completion[]): CompletionResult {
  const byLabel = new Map(options.map((option) => [option.label, option]));
  return { from, options: [...byLabel.values()], validFor: IDENTIFIER };
}

function untypedMembers(context: CompletionContext): CompletionResult | null {
  const access = memberAccess(context);
  if (!access) return null;
  const { state, pos } = context;
  const elsewhere = `${state.sliceDoc(0, access.from)} ${state.sliceDoc(pos)}`;
  return offer(
    access.from,
    dvaMembers(context, access.receiver) ?? javascriptMembers(access.receiver, elsewhere),
  );
}

function completeName(context: CompletionContext, path: string): CompletionResult | null {
  const from = context.matchBefore(/[\w$]*/)?.from ?? context.pos;
  const keys = dvaKeys(context, from, path);
  if (keys) return offer(from, keys);
  // A name that is being declared is new, and a number is no name.
  if (/^(VariableDefinition|TypeDefinition|Number)$/.test(nodeAt(context).name)) return null;
  const locals = localCompletionSource(context)?.options ?? [];
  return offer(from, [...KEYWORDS_AND_GLOBALS, ...locals]);
}

/** What fits where the caret is. TypeScript files bring a better source of `members`. */
export function scriptSource(project: Project, members: CompletionSource = untypedMembers): CompletionSource {
  return (context) => {
    if (!isInCode(context))
      return completeSpecifier(context, project) ?? completeActionType(context, project);
    if (memberAccess(context)) return members(context);
    if (!context.explicit && !context.matchBefore(/[\w$]/)) return null;
    return completeImportedName(context, project) ?? completeName(context, project.path);
  };
}
