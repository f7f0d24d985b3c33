import type { SourceLocation } from '../../protocol/location';

/** A fault in the program's text, found before it runs. */
export class CompileError extends Error {
  override name = 'SyntaxError';

  constructor(
    message: string,
    readonly location?: SourceLocation,
  ) {
    super(message);
  }
}

export const lineAt = (source: string, offset: number): number => source.slice(0, offset).split('\n').length;
