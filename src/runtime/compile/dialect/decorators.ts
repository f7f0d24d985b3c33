import { Parser, tokTypes, type Class, type Options, type TokenType } from 'acorn';
import { withoutComments } from '../../../analysis/skim/tokens';
import { lineBreaksOf } from '../step';

interface Tokenizer {
  pos: number;
  /** The brackets that are open, after one for the file. */
  context: unknown[];
  finishToken(type: TokenType): void;
}

const AT_SIGN = 64;

/** Outside brackets, reads `@` as a semicolon, so that an expression ends where the next decorator starts. */
const DecoratorParser = Parser.extend((Base) => {
  const base = Base.prototype as unknown as { getTokenFromCode(code: number): void };
  return class extends Base {
    getTokenFromCode(this: Tokenizer, code: number): void {
      if (code !== AT_SIGN || this.context.length > 1) return base.getTokenFromCode.call(this, code);
      this.pos += 1;
      this.finishToken(tokTypes.semi);
    }
  };
});

interface ClassParser {
  nextToken(): void;
  startNode(): unknown;
  parseClass(node: unknown, isStatement: boolean): Class;
}

/** Reads one class and no more: as an expression, it would run on into a next line that starts with `(`. */
function classAt(code: string, start: number, options: Options): Class {
  const parser = new (DecoratorParser as unknown as new (...args: unknown[]) => ClassParser)(
    options,
    code,
    start,
  );
  parser.nextToken();
  return parser.parseClass(parser.startNode(), false);
}

const GAP = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
const EXPORT_AFTER = /^(?:export\s+(?:default\s+)?)?(?=class\b)/;
const EXPORT_BEFORE = /\bexport\s+(?:default\s+)?$/;
const VALUE_EXPECTED = /(?:[=(,?:[]|=>|\breturn)\s*$/;

/**
 * Rewrites the decorated class that starts at `start` as Babel's legacy mode does, which is how dva projects
 * use `@connect(…)`. Lines stay in place. Gives undefined if what follows the decorators is not a class, and
 * throws the parser's error if the class has a fault of its own.
 */
export function rewriteClassDecorators(code: string, start: number, options: Options): string | undefined {
  let position = start;
  let calls = '';
  let closing = '';
  try {
    while (code[position] === '@') {
      const { end } = DecoratorParser.parseExpressionAt(code, position + 1, {
        ...options,
        preserveParens: true,
      });
      const gap = GAP.exec(code.slice(end))?.[0] ?? '';
      calls += `((decorate, target) => decorate(target) || target)(${code.slice(position + 1, end)},${gap}`;
      closing += ')';
      position = end + gap.length;
    }
  } catch {
    return undefined;
  }
  const exportAfter = EXPORT_AFTER.exec(code.slice(position))?.[0];
  if (exportAfter === undefined) return undefined;
  const target = classAt(code, position + exportAfter.length, options);
  const value = `${calls}${lineBreaksOf(exportAfter)}${code.slice(target.start, target.end)}${closing}`;

  const before = code.slice(0, start);
  const after = code.slice(target.end);
  if (VALUE_EXPECTED.test(withoutComments('', before))) return before + value + after;

  const exportBefore = EXPORT_BEFORE.exec(before)?.[0] ?? '';
  const exporting = exportBefore + exportAfter;
  const isDefault = exporting.includes('default');
  const name = target.id?.name ?? '__decorated';
  return [
    code.slice(0, start - exportBefore.length),
    `${lineBreaksOf(exportBefore)}${exporting && !isDefault ? 'export ' : ''}let ${name} = ${value};`,
    isDefault ? `export { ${name} as default };` : '',
    after,
  ].join('');
}
