import { isTypeScript } from '../../protocol/program';
import { cleanText } from './cleanText';
import type * as Part from './dialect/part';
import { parseModule, type Parsed } from './parse';
import { stripSyntax, type JsxRuntime } from './stripSyntax';

export type Dialect = typeof Part;

const RARE_TYPESCRIPT =
  /\b(namespace|module)[ \t]+[^\s{]+\s*\{|\bimport\s+[\w$]+\s*=|\bconstructor\s*\([^]*\b(public|private|protected|readonly)\s/;

/** Whether `toJavaScript` may need the part of the compiler that loads on demand. */
export const needsDialect = (file: string, source: string): boolean =>
  isTypeScript(file) && RARE_TYPESCRIPT.test(source);

/** Turns what Babel accepts in a dva project into a standard module, for the frame and for a download alike. */
export function toJavaScript(file: string, source: string, jsx: JsxRuntime, dialect?: Dialect): Parsed {
  const text = cleanText(source).replace(/^#!.*/, '');
  const tools: Part.Tools = {
    strip: (code) => stripSyntax(file, code, jsx),
    parse: (code, more) => parseModule(file, code, more),
  };
  return dialect && isTypeScript(file) ? dialect.readTypeScript(text, tools) : tools.parse(tools.strip(text));
}
