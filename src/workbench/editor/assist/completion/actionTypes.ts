import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { actionNamesOf } from '../../../../analysis/models/conventions';
import type { Model } from '../../../../analysis/models/readModel';
import { loadOutline } from './outline';
import type { Project } from './project';
import { closest, nodeAt, readerOf } from './syntax';

function typesOf({ reducers, effects }: Model, prefix: string, withEnds: boolean): Completion[] {
  const effectTypes = effects.flatMap(({ name, type }) => actionNamesOf(prefix + name, type));
  return [
    ...reducers.map(({ name }) => ({ label: prefix + name, detail: 'reducer' })),
    ...effectTypes.map((label) => ({ label, detail: 'effect' })),
    ...(withEnds ? effectTypes.map((type) => ({ label: `${type}/@@end`, boost: -1 })) : []),
  ];
}

/** Whether the caret is in the object of `name: [function* () {}, { … }]`. */
function isInEffectOptions(context: CompletionContext): boolean {
  const list = closest(nodeAt(context), ({ name }) => name === 'ObjectExpression')?.parent;
  if (list?.name !== 'ArrayExpression' || list.parent?.name !== 'Property') return false;
  return /^\[\s*(function|[\w$]+\s*,)/.test(readerOf(context.state.doc)(list));
}

/** The project's action types, after `type:`, in a `take` and in dva-loading's `effects[…]`. */
export async function completeActionType(
  context: CompletionContext,
  project: Project,
): Promise<CompletionResult | null> {
  const before = context.matchBefore(/\b(?:type\s*:|take\w*\s*\(\s*\[?|effects\s*\[)\s*['"][^'"]*/);
  if (!before) return null;
  const from = before.from + before.text.search(/['"]/) + 1;
  const models = (await loadOutline())?.modelsIn(project.filesAt(context.state)) ?? [];

  const line = context.state.doc.lineAt(context.pos).number;
  const owners = models.filter(({ spans }) =>
    spans.some(
      ({ file, firstLine, lastLine }) => file === project.path && firstLine <= line && line <= lastLine,
    ),
  );
  if (owners.length > 0 && isInEffectOptions(context))
    return { from, options: project.stack.traits.effectTypes.map((label) => ({ label })) };

  const options = models.flatMap((model) => {
    // Inside a model, its own types go without the namespace.
    const prefix = owners.includes(model) ? '' : model.namespace && `${model.namespace}/`;
    return prefix === undefined ? [] : typesOf(model, prefix, before.text.startsWith('take'));
  });
  return {
    from,
    options: [...new Map(options.map((option) => [option.label + option.detail, option])).values()],
  };
}
