import { parse, type AnyNode } from 'acorn';
import { full } from 'acorn-walk';
import { transform } from 'esbuild';
import { analyze, type Variable } from 'eslint-scope';
import type { Program } from 'estree';

/** The methods that React calls on an object of the program's, as in `instance.render is not a function`. */
const PROGRAM_METHOD = /^(render$|component[A-Z]|UNSAFE_|shouldComponent|getSnapshotBefore|getDerived)/;

function read(code: string): { variables: Variable[]; called: Set<unknown>; shorthands: Set<unknown> } {
  const ast = parse(code, { ecmaVersion: 'latest', ranges: true });
  const [called, shorthands] = [new Set<unknown>(), new Set<unknown>()];
  full(ast, (node) => {
    if (node.type === 'ObjectExpression' || node.type === 'ObjectPattern') {
      for (const each of node.properties)
        if (each.type === 'Property' && each.shorthand) shorthands.add(each.start);
    }
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return;
    const { callee } = node;
    if (callee.type !== 'MemberExpression') called.add(callee);
    else if ('name' in callee.property && PROGRAM_METHOD.test(callee.property.name))
      called.add(callee.object);
  });
  const { scopes } = analyze(ast as unknown as Program, { ecmaVersion: 2022, sourceType: 'module' });
  return { variables: scopes.flatMap(({ variables }) => variables), called, shorthands };
}

/**
 * Gives back their names to the variables that `… is not a function` can quote: those that are called, and
 * are not declared as functions. `named` is the same build as `minified`, but for its names.
 */
export function restoreNames(minified: string, named: string): string {
  const [short, long] = [read(minified), read(named)];
  const shapeOf = (variables: Variable[]): string => variables.map((each) => each.references.length).join();
  if (shapeOf(short.variables) !== shapeOf(long.variables))
    throw new Error('The minified build differs from the named one in more than its names.');

  const taken = new Set(short.variables.map(({ name }) => name));
  const names = new Map<AnyNode, string>();
  long.variables.forEach(({ name, defs, references }, index) => {
    const isQuotable = references.some(({ identifier }) => long.called.has(identifier));
    const variable = short.variables[index];
    if (!variable || !isQuotable || defs[0]?.type === 'FunctionName' || taken.has(name)) return;
    for (const use of [...variable.identifiers, ...variable.references.map(({ identifier }) => identifier)])
      names.set(use as AnyNode, name);
  });

  let [code, position] = ['', 0];
  for (const [{ start, end }, name] of [...names].sort(([a], [b]) => a.start - b.start)) {
    code += short.shorthands.has(start)
      ? `${minified.slice(position, end)}:`
      : minified.slice(position, start);
    code += name;
    position = end;
  }
  return code + minified.slice(position);
}

/** Shortens the other names of a CommonJS bundle. */
export async function minifyUnquotedNames(named: string): Promise<string> {
  const { code } = await transform(named, {
    format: 'cjs',
    charset: 'utf8',
    minifyWhitespace: true,
    minifyIdentifiers: true,
  });
  return restoreNames(code, named);
}
