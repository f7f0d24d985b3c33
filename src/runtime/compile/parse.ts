import { parse, type Options, type Program } from 'acorn';
import { fact } from '../../protocol/sentences/fact';
import { CompileError, lineAt } from './CompileError';
import { rewriteClassDecorators } from './decorators';
import { findLookAlike } from './lookAlikes';

const OPTIONS: Options = { ecmaVersion: 'latest', sourceType: 'module', locations: true, ranges: true };

/** Parses a module. The code comes back too, since class decorators are rewritten on the way. */
export function parseModule(file: string, code: string): { ast: Program; code: string } {
  try {
    return { ast: parse(code, OPTIONS), code };
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number };
    if (pos === undefined) throw error;
    const location = { file, line: lineAt(code, pos) };
    if (code[pos] !== '@') {
      throw (
        findLookAlike(file, code, pos) ?? new CompileError(message.replace(/ \(\d+:\d+\)$/, ''), location)
      );
    }
    const rewritten = rewriteClassDecorators(code, pos, OPTIONS);
    if (!rewritten) throw new CompileError(fact('compile.memberDecorator'), location);
    return parseModule(file, rewritten);
  }
}
