import { Parser, tokTypes, type Expression, type Options, type TokenType } from 'acorn';

interface Tokenizer {
  pos: number;
  finishToken(type: TokenType): void;
}

const AT_SIGN = 64;

/** Reads `@` as a semicolon, so that an expression ends where the next decorator starts. */
const DecoratorParser = Parser.extend((Base) => {
  const base = Base.prototype as unknown as { getTokenFromCode(code: number): void };
  return class extends Base {
    getTokenFromCode(this: Tokenizer, code: number): void {
      if (code !== AT_SIGN) return base.getTokenFromCode.call(this, code);
      this.pos += 1;
      this.finishToken(tokTypes.semi);
    }
  };
});

const GAP = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
const EXPORT_AFTER = /^(?:export\s+(?:default\s+)?)?(?=class\b)/;
const EXPORT_BEFORE = /\bexport\s+(?:default\s+)?$/;

const lineBreaksOf = (text: string): string => text.replace(/[^\n]/g, '');

/**
 * Rewrites the decorated class that starts at `start` as Babel's legacy mode does, which is how dva projects
 * use `@connect(…)`. Lines stay in place. Gives undefined if what follows the decorators is not a class.
 */
export function rewriteClassDecorators(code: string, start: number, options: Options): string | undefined {
  const expressionAt = (offset: number): Expression =>
    DecoratorParser.parseExpressionAt(code, offset, { ...options, preserveParens: true });

  let position = start;
  let calls = '';
  let closing = '';
  try {
    while (code[position] === '@') {
      const { end } = expressionAt(position + 1);
      const gap = GAP.exec(code.slice(end))?.[0] ?? '';
      calls += `((decorate, target) => decorate(target) || target)(${code.slice(position + 1, end)},${gap}`;
      closing += ')';
      position = end + gap.length;
    }
    const exportAfter = EXPORT_AFTER.exec(code.slice(position))?.[0];
    if (exportAfter === undefined) return undefined;
    const target = expressionAt(position + exportAfter.length);
    if (target.type !== 'ClassExpression') return undefined;

    const exportBefore = EXPORT_BEFORE.exec(code.slice(0, start))?.[0] ?? '';
    const exporting = exportBefore + exportAfter;
    const name = target.id?.name ?? '__decorated';
    const exported = exporting.includes('default') ? `${name} as default` : name;
    return [
      code.slice(0, start - exportBefore.length),
      `${lineBreaksOf(exportBefore)}let ${name} = ${calls}${lineBreaksOf(exportAfter)}`,
      `${code.slice(target.start, target.end)}${closing};`,
      exporting && `export { ${exported} };`,
      code.slice(target.end),
    ].join('');
  } catch {
    return undefined;
  }
}
