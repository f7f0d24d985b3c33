import type { SourceLocation } from '../../protocol/location';
import type { Words } from '../../protocol/sentences/fact';

/** A fault in a style sheet. The compilers are bundled apart, so it is known by `location`, not by class. */
export class StyleFault extends Error {
  constructor(
    readonly words: Words,
    readonly location: SourceLocation,
  ) {
    super();
  }
}
