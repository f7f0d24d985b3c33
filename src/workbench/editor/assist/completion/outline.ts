import { tsxLanguage } from '@codemirror/lang-javascript';
import { keyOf, readerOf, unquote, type Read, type SyntaxNode } from './syntax';

export interface ModelOutline {
  namespace: string;
  reducers: string[];
  effects: string[];
}

/** What one file offers to the others. */
export interface Outline {
  exports: string[];
  models: ModelOutline[];
}

function valueOf(object: SyntaxNode, key: string, read: Read): SyntaxNode | null | undefined {
  return object.getChildren('Property').find((property) => keyOf(property, read) === key)?.lastChild;
}

function actionNames(section: SyntaxNode | null | undefined, read: Read): string[] {
  const object = section?.name === 'ObjectExpression' ? section : section?.getChild('ObjectExpression');
  return (object?.getChildren('Property') ?? []).flatMap((property) => {
    const name = keyOf(property, read);
    const options = property.getChild('ArrayExpression')?.getChild('ObjectExpression');
    const type = options && unquote(read(valueOf(options, 'type', read)));
    if (!name || type === 'watcher') return [];
    return type === 'poll' ? [`${name}-start`, `${name}-stop`] : [name];
  });
}

export function modelOf(object: SyntaxNode, read: Read): ModelOutline | undefined {
  const namespace = object.name === 'ObjectExpression' ? valueOf(object, 'namespace', read) : undefined;
  if (namespace?.name !== 'String') return undefined;
  return {
    namespace: unquote(read(namespace)),
    reducers: actionNames(valueOf(object, 'reducers', read), read),
    effects: actionNames(valueOf(object, 'effects', read), read),
  };
}

function exportedNames(statement: SyntaxNode, read: Read): string[] {
  if (statement.getChild('default')) return [];
  const group = statement.getChild('ExportGroup');
  if (group) return read(group).match(/[\w$]+(?=\s*[,}])/g) ?? [];
  const declaration = statement.lastChild;
  const names = ['VariableDefinition', 'TypeDefinition'].flatMap(
    (name) => declaration?.getChildren(name) ?? [],
  );
  const pattern = read(declaration?.getChild('ObjectPattern')).match(/[\w$]+(?=\s*[,}])/g) ?? [];
  return [...names.map(read), ...pattern];
}

const known = new Map<string, { text: string; outline: Outline }>();

export function outlineOf(path: string, text: string): Outline {
  const last = known.get(path);
  if (last?.text === text) return last.outline;

  const read = readerOf(text);
  const outline: Outline = { exports: [], models: [] };
  tsxLanguage.parser.parse(text).iterate({
    enter({ name, node }) {
      if (name === 'ExportDeclaration') outline.exports.push(...exportedNames(node, read));
      const model = modelOf(node, read);
      if (model) outline.models.push(model);
    },
  });
  known.set(path, { text, outline });
  return outline;
}
