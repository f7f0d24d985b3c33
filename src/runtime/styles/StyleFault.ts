import type { SourceLocation } from '../../protocol/location';

/** A fault in a style sheet. The compilers are bundled apart, so it is known by `location`, not by class. */
export class StyleFault extends Error {
  constructor(
    message: string,
    readonly location: SourceLocation,
  ) {
    super(message);
  }
}
