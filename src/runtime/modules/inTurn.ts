import { fact, type Fact } from '../../protocol/sentences/fact';

/** Whole sentences, one after another. The language says what stands between two. */
export const inTurn = (opening: Fact, ...rest: (Fact | undefined)[]): Fact =>
  rest.reduce<Fact>(
    (first, second) => (second ? fact('error.twoSentences', { first, second }) : first),
    opening,
  );
