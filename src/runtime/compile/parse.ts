import { parse, type Options, type Program } from 'acorn';
import { fact } from '../../protocol/sentences/fact';
import { CompileError, lineAt } from './CompileError';
import { rewriteClassDecorators } from './dialect/decorators';
import { rewriteProposal } from './dialect/proposals';
import { findLookAlike } from './lookAlikes';

const OPTIONS: Options = { ecmaVersion: 'latest', sourceType: 'module', locations: true, ranges: true };

export interface Parsed {
  ast: Program;
  code: string;
}

/** Gives the code without the syntax at which the parser stopped, or throws if that is a real fault. */
function getPast(error: unknown, file: string, code: string, options: Options): string {
  const { message, pos } = error as Error & { pos?: number };
  if (pos === undefined) throw error;
  const isDecorator = code[pos] === '@';
  try {
    const rewritten = isDecorator ? rewriteClassDecorators(code, pos, options) : rewriteProposal(code, pos);
    if (rewritten) return rewritten;
  } catch (inClass) {
    return getPast(inClass, file, code, options);
  }
  const location = { file, line: lineAt(code, pos) };
  if (isDecorator) throw new CompileError(fact('compile.memberDecorator'), location);
  if (code.startsWith('yield', pos) && message.includes('yield'))
    throw new CompileError(fact('compile.strayYield'), location);
  throw findLookAlike(file, code, pos) ?? new CompileError(message.replace(/ \(\d+:\d+\)$/, ''), location);
}

/** Parses a module. The code comes back too, since decorators and other proposals are rewritten on the way. */
export function parseModule(file: string, source: string, more?: Partial<Options>): Parsed {
  const options = { ...OPTIONS, ...more };
  for (let code = source; ;) {
    try {
      return { ast: parse(code, options), code };
    } catch (error) {
      code = getPast(error, file, code, options);
    }
  }
}
