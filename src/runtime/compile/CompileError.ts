import type { SourceLocation } from '../../protocol/location';
import type { Words } from '../../protocol/sentences/fact';
import { errorInEnglish } from '../errors/errorInEnglish';

/** A fault in the program's text, found before it runs. */
export class CompileError extends Error {
  override name = 'SyntaxError';

  constructor(
    /** A parser's own message is a string. */
    readonly words: Words,
    readonly location?: SourceLocation,
  ) {
    super(errorInEnglish(words));
  }
}

export const lineAt = (source: string, offset: number): number => source.slice(0, offset).split('\n').length;
