import type { Fact, Words } from '../../protocol/sentences/fact';
import type { Say } from '../../protocol/sentences/say';

/** The parts of the runtime are bundled apart, so these errors are known by a key and not by a class. */
const FACT = Symbol.for('dva-knowledge-map.fact');

/** Records the fact that an error's present message tells. */
export const withFact = <Thrown extends Error>(error: Thrown, fact: Words): Thrown =>
  Object.defineProperty(error, FACT, { value: { fact, message: error.message }, configurable: true });

/** An error whose message is English for a program that catches it, and is translated if none does. */
export const factError = (fact: Fact, inEnglish: Say, Kind: new (message: string) => Error = Error): Error =>
  withFact(new Kind(inEnglish(fact)), fact);

/** The same for an error that a browser would throw as a `DOMException` of that name. */
export const factException = (fact: Fact, inEnglish: Say, name: string): DOMException =>
  withFact(new DOMException(inEnglish(fact), name), fact);

/** The fact behind an error, unless the program has since rewritten its message. */
export function factOf(error: unknown): Words | undefined {
  try {
    const told = (error as { [FACT]?: { fact: Words; message: string } })[FACT];
    return told?.message === (error as Error).message ? told.fact : undefined;
  } catch {
    // Anything can be thrown, such as null or a revoked proxy.
    return undefined;
  }
}
