import { analyze } from 'eslint-scope';
import type { Program } from 'estree';
import MagicString from 'magic-string';
import type { Unit } from './step';
import type { JsxRuntime } from './stripSyntax';
import { toJavaScript, type Dialect } from './toJavaScript';

/** One script as standard JavaScript, with its scopes, open to edits. */
export function readUnit(file: string, source: string, jsx: JsxRuntime, dialect?: Dialect): Unit {
  const { ast, code } = toJavaScript(file, source, jsx, dialect);
  // Without `ignoreEval`, no name in a file that calls `eval` is traced to its declaration.
  const { scopes } = analyze(ast as unknown as Program, {
    ecmaVersion: 2022,
    sourceType: 'module',
    ignoreEval: true,
  });
  const scope = scopes.find(({ type }) => type === 'module');
  if (!scope) throw new Error(`No module scope was found in ${file}.`);
  return { file, ast, edits: new MagicString(code), scope };
}
