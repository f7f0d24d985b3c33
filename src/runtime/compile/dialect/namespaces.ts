import type { AnyNode, FunctionDeclaration, Program } from 'acorn';
import { ancestor } from 'acorn-walk';
import MagicString from 'magic-string';
import { namesDeclaredBy } from '../declaredNames';
import { replace } from '../step';

const HEAD =
  /(?<![\w$.]|\bdeclare\s+)(export[ \t]+)?(?:namespace|module)[ \t]+(?!(?:in|of|as|satisfies)\b)([\p{L}_$][\p{L}\d$_.]*)(?=\s*\{)/gu;
const MARK_VARIABLE = /var __namespace\d+,[^;]*;/g;
const MARK = /(?:export )?function __namespace(\d+)\(\)/g;
const MARKED_NAME = /^__namespace(\d+)$/;

export interface MarkedNamespaces {
  text: string;
  /** What each mark replaced. */
  heads: { written: string; path: string[] }[];
}

/**
 * Sucrase drops a namespace with all that it holds, so each is dressed as a function to get it through.
 * The `var` tells Sucrase that the name is a value.
 */
export function markNamespaces(source: string): MarkedNamespaces {
  const heads: MarkedNamespaces['heads'] = [];
  const text = source.replace(HEAD, (written, exported: string | undefined, name: string) => {
    const path = name.split('.');
    const mark = `__namespace${heads.push({ written, path }) - 1}`;
    return `var ${mark},${path[0]};${exported ? 'export ' : ''}function ${mark}()`;
  });
  return { text, heads };
}

function namesOfStatement(node: AnyNode): string[] {
  const declaration = 'declaration' in node ? node.declaration : node;
  return declaration?.type.endsWith('Declaration') ? namesDeclaredBy(declaration) : [];
}

/** Once Sucrase has seen them, the `var`s of the marks would only clash with a class of the same name. */
export const withoutMarkVariables = (code: string): string => code.replace(MARK_VARIABLE, '');

function exposeMembers(edits: MagicString, { body }: FunctionDeclaration): void {
  for (const statement of body.body as AnyNode[]) {
    if (statement.type !== 'ExportNamedDeclaration' || !statement.declaration) continue;
    const { declaration } = statement;
    const names = namesDeclaredBy(declaration);
    if (names.some((name) => MARKED_NAME.test(name))) continue;
    const canChange = declaration.type === 'VariableDeclaration' && declaration.kind !== 'const';
    const exposed = names.map((name) =>
      canChange
        ? `Object.defineProperty(__namespace,'${name}',{enumerable:true,configurable:true,get:()=>${name},set:(__value)=>{${name}=__value}});`
        : `__namespace.${name}=${name};`,
    );
    replace({ edits }, statement.start, declaration.start, '');
    edits.appendLeft(statement.end, `;${exposed.join('')}`);
  }
}

/**
 * Turns the marked functions into objects, as TypeScript does.
 * A mark that is no function was in a string or a comment, and gets its text back.
 */
export function expandNamespaces(code: string, ast: Program, heads: MarkedNamespaces['heads']): string {
  const edits = new MagicString(code);
  const marks = new Map([...code.matchAll(MARK)].map((mark) => [mark[1], mark]));
  const declared = new Map<AnyNode, Set<string>>();

  function expand(node: FunctionDeclaration, ancestors: AnyNode[]): void {
    const index = MARKED_NAME.exec(node.id.name)?.[1];
    const mark = marks.get(index);
    const [name, ...inner] = heads[Number(index)]?.path ?? [];
    const isExported = ancestors.at(-2)?.type === 'ExportNamedDeclaration';
    const list = ancestors.at(isExported ? -3 : -2);
    if (!mark || !name || (list?.type !== 'Program' && list?.type !== 'BlockStatement')) return;

    // A class, a function, an enum or another namespace of the same name is added to.
    const names = declared.get(list) ?? new Set(list.body.flatMap(namesOfStatement));
    const isTop = list.type === 'Program';
    const declaration = names.has(name) ? '' : `${isExported && isTop ? 'export ' : ''}var ${name};`;
    declared.set(list, names.add(name));

    const own = `${name}||={}`;
    const first = isExported && !isTop ? `${name}=__namespace.${name}||=${own}` : own;
    const opening = inner.map((next) => `(function(__namespace,${next}=__namespace){`).join('');
    const closing = inner.map((next) => `})(__namespace.${next}||={})`).reverse();
    const head = `;${declaration}(function(__namespace){${opening}`;
    edits.update(mark.index, mark.index + mark[0].length, head);
    exposeMembers(edits, node);
    edits.appendLeft(node.end, `${closing.join('')}})(${first});`);
  }

  ancestor(ast, {
    FunctionDeclaration: (node, _state, ancestors) => node.id && expand(node, ancestors as AnyNode[]),
  });
  return edits.toString().replace(MARK, (mark, index: string) => heads[Number(index)]?.written ?? mark);
}
