import type { Options } from 'acorn';
import { transform, type Transform } from 'sucrase';
import { LenientParser } from './LenientParser';
import { Script } from './Script';

/** In the tree, `<a b="c" />` is the call `__jsx('a', { b: 'c' })`. */
export const JSX_CALL = '__jsx';

export const PARSER_OPTIONS: Options = {
  ecmaVersion: 'latest',
  sourceType: 'module',
  locations: true,
  ranges: true,
  allowReturnOutsideFunction: true,
};

export class ParseFault {
  constructor(
    readonly message: string,
    readonly line: number,
  ) {}
}

export type Parse = (path: string, text: string) => Script | ParseFault;

/** Sucrase's transforms for a file. JSX is allowed in `.js`, and in `.ts` it would be read as a cast. */
export function transformsFor(path: string): Transform[] {
  if (path.endsWith('.ts')) return ['typescript'];
  return path.endsWith('.tsx') ? ['typescript', 'jsx'] : ['jsx'];
}

/** Parses JavaScript, JSX or TypeScript, as a module or as CommonJS. It never throws. */
export const parseScript = (path: string, text: string, keepUnusedImports = true): Script | ParseFault => {
  try {
    const { code } = transform(text.replace(/^\uFEFF/, ''), {
      transforms: transformsFor(path),
      disableESTransforms: true,
      keepUnusedImports,
      production: true,
      jsxPragma: JSX_CALL,
      jsxFragmentPragma: '__fragment',
    });
    return new Script(path, text, LenientParser.parse(code, PARSER_OPTIONS));
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    return new ParseFault(message.replace(/ \(\d+:\d+\)$/, ''), loc?.line ?? 1);
  }
};
