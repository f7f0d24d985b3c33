import { fact } from '../../protocol/sentences/fact';
import { CompileError } from '../compile/CompileError';
import { instrument } from '../compile/instrument';
import type { ImportRequest } from '../compile/moduleSyntax';
import { lineOf, wrap, type Unit } from '../compile/step';
import type { Dialect } from '../compile/toJavaScript';
import { sourceName, sourceUrlComment } from '../errors/stack';

export interface CompiledSnippet {
  code: string;
  /** What stacks call it. */
  name: string;
  imports: ImportRequest[];
  /** The names that it declares itself, which react-live's scope must not declare again. */
  declared: Set<string>;
}

/** react-live evaluates with `new Function`, whose head takes two lines; the source's name takes a third. */
const LINES_ABOVE = 3;

/** react-live returns an inline snippet as one expression, so the rest of the file must be blank. */
function asExpression(unit: Unit): string {
  const [statement, extra] = unit.ast.body.filter(
    ({ type }) => type !== 'ImportDeclaration' && type !== 'EmptyStatement',
  );
  const isValue = statement && /^(ExpressionStatement|(Function|Class)Declaration)$/.test(statement.type);
  if (!isValue || extra) {
    const culprit = isValue ? extra : statement;
    throw new CompileError(fact('compile.snippetStatements'), {
      file: unit.file,
      line: culprit ? lineOf(culprit) : 1,
    });
  }
  const value = statement.type === 'ExpressionStatement' ? statement.expression : statement;
  wrap(unit, value, '(', ')');
  return '\n'.repeat(lineOf(value) - 1) + unit.edits.slice(value.start, value.end);
}

/** Guards a snippet and takes its imports out, leaving code for react-live with its lines in place. */
export function compileSnippet(
  file: string,
  source: string,
  inline: boolean,
  dialect?: Dialect,
): CompiledSnippet {
  const { unit, shape } = instrument(file, source, 'classic', dialect);
  if (shape.awaits) throw new CompileError(fact('compile.snippetAwait'), { file, line: 1 });
  const comment = sourceUrlComment(file, LINES_ABOVE);
  return {
    code: inline ? `(${comment}\n${asExpression(unit)})` : `${comment}\n${unit.edits.toString()}`,
    name: sourceName(file, LINES_ABOVE),
    imports: shape.imports,
    declared: new Set(unit.scope.set.keys()),
  };
}
