import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { isScript } from '../../../../protocol/program';
import { modelOf, outlineOf, type ModelOutline } from './outline';
import type { Project } from './project';
import { closest, nodeAt, readerOf } from './syntax';

function typesOf({ reducers, effects }: ModelOutline, prefix: string, withEnds: boolean): Completion[] {
  return [
    ...reducers.map((name) => ({ label: prefix + name, detail: 'reducer' })),
    ...effects.map((name) => ({ label: prefix + name, detail: 'effect' })),
    ...(withEnds ? effects.map((name) => ({ label: `${prefix}${name}/@@end`, boost: -1 })) : []),
  ];
}

/** The project's action types, after `type:`, in a `take` and in dva-loading's `effects[…]`. */
export function completeActionType(context: CompletionContext, project: Project): CompletionResult | null {
  const before = context.matchBefore(/\b(?:type\s*:|take\w*\s*\(\s*\[?|effects\s*\[)\s*['"][^'"]*/);
  if (!before) return null;
  const from = before.from + before.text.search(/['"]/) + 1;
  const read = readerOf(context.state.doc);
  const node = nodeAt(context);

  const object = closest(node, ({ name }) => name === 'ObjectExpression');
  const owner = closest(node, (each) => modelOf(each, read) !== undefined);
  const isEffectOptions =
    object?.parent?.name === 'ArrayExpression' && object.parent.parent?.name === 'Property';
  if (owner && isEffectOptions && /^\[\s*(function|[\w$]+\s*,)/.test(read(object.parent))) {
    return { from, options: project.stack.traits.effectTypes.map((label) => ({ label })) };
  }

  // Inside a model, its own types go without the namespace.
  const ownNamespace = owner && modelOf(owner, read)?.namespace;
  const options = Object.entries(project.filesAt(context.state))
    .flatMap(([path, text]) =>
      isScript(path) && text.includes('namespace') ? outlineOf(path, text).models : [],
    )
    .flatMap((model) =>
      typesOf(
        model,
        model.namespace === ownNamespace ? '' : `${model.namespace}/`,
        before.text.startsWith('take'),
      ),
    );
  return { from, options };
}
