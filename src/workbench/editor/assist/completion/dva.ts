import type { Completion, CompletionContext } from '@codemirror/autocomplete';
import { isInModelsPlace } from '../../../../analysis/models/conventions';
import * as api from './dvaApi';
import { closest, keyOf, nodeAt, readerOf, type Read, type SyntaxNode } from './syntax';

const calleeOf = (argument: SyntaxNode | null | undefined, read: Read): string =>
  argument?.parent?.name === 'ArgList' ? read(argument.parent.prevSibling) : '';

/** The part of a model (`effects`, `subscriptions`) that holds the function with these parameters. */
function sectionOf(parameters: SyntaxNode, read: Read): string {
  let holder = parameters.parent;
  if (holder?.name !== 'Property') holder = holder?.parent ?? null;
  if (holder?.name === 'ArrayExpression') holder = holder.parent;
  return holder?.name === 'Property' ? keyOf(holder.parent?.parent, read) : '';
}

/** What dva passes as this parameter. */
function passedAs(parameter: SyntaxNode, read: Read): Completion[] | undefined {
  const parameters = parameter.parent;
  if (parameters?.name !== 'ParamList') return undefined;
  const isFirst = parameter.prevSibling?.name === '(';
  if (calleeOf(parameters.parent, read).endsWith('.router')) return api.ROUTER_ARGUMENTS;

  const section = sectionOf(parameters, read);
  if (section === 'subscriptions' && isFirst) return api.SUBSCRIPTION_ARGUMENTS;
  // A watcher gets no action, so its helpers come first.
  const isWatcher = /['"]watcher['"]/.test(read(parameters.parent?.nextSibling?.nextSibling));
  return section === 'effects' && isFirst === isWatcher ? api.EFFECT_HELPERS : undefined;
}

function keysFor(object: SyntaxNode, path: string, read: Read): Completion[] | undefined {
  if (object.name === 'ObjectPattern') return passedAs(object, read);
  const callee = calleeOf(object, read);
  if (callee === 'dva') return api.APP_OPTIONS;
  if (callee.endsWith('.use')) return api.HOOKS;
  const isModel =
    /\.(model|replaceModel)$/.test(callee) ||
    (object.parent?.name === 'ExportDeclaration' && isInModelsPlace(path)) ||
    object.getChildren('Property').some((property) => keyOf(property, read) === 'namespace');
  return isModel ? api.MODEL_KEYS : undefined;
}

/** The keys that dva reads from, or gives to, the object whose next key is being typed at `from`. */
export function dvaKeys(context: CompletionContext, from: number, path: string): Completion[] | undefined {
  const read = readerOf(context.state.doc);
  const inner = nodeAt(context);
  const entry = closest(inner, (node) => node.from < from || !/Property|Definition|⚠/.test(node.name));
  const object = entry && /^[{,]$/.test(entry.name) ? entry.parent : entry;
  if (!object || !/^Object(Expression|Pattern)$/.test(object.name)) return undefined;

  const present = [...object.getChildren('Property'), ...object.getChildren('PatternProperty')]
    .filter((property) => property.from !== from)
    .map((property) => /[\w$]+/.exec(read(property))?.[0]);
  return keysFor(object, path, read)?.filter(({ label }) => !present.includes(label));
}

const MEMBERS: [receiver: RegExp, members: Completion[]][] = [
  [/(^|\.)_?store$/, api.STORE_MEMBERS],
  [/(^|\.)put$/, api.PUT_MEMBERS],
  [/(^|\.)_?history$/, api.HISTORY_MEMBERS],
  [/^routerRedux$/, api.ROUTER_REDUX_MEMBERS],
  [/^app$/, api.APP_MEMBERS],
];

/** The members of `receiver`, when it is something that dva made. */
export function dvaMembers(context: CompletionContext, receiver: string): Completion[] | undefined {
  const { doc } = context.state;
  const read = readerOf(doc);
  for (let node: SyntaxNode | null = nodeAt(context); node; node = node.parent) {
    const parameters = node.getChild('ParamList')?.getChildren('VariableDefinition');
    const parameter = parameters?.find((each) => read(each) === receiver);
    const passed = parameter && passedAs(parameter, read);
    if (passed) return passed;
  }
  const apps = [...doc.toString().matchAll(/(?:const|let|var)\s+([\w$]+)\s*=\s*dva\(/g)];
  if (apps.some(([, name]) => name === receiver)) return api.APP_MEMBERS;
  return MEMBERS.find(([pattern]) => pattern.test(receiver))?.[1];
}
