import type { Fact, Words } from '../../protocol/sentences/fact';
import { createSay } from '../../protocol/sentences/say';
import { INSPECTION } from '../../protocol/sentences/tables/inspection';

/** A value as text. `parts` is there only when some of it is words of ours, which the page translates. */
export interface Line {
  text: string;
  parts?: Words[];
}

const inEnglish = createSay(INSPECTION);

export const lineOf = (fact: Fact): Line => ({ text: inEnglish(fact), parts: [fact] });

export const wordsOf = ({ text, parts }: Line): Words => (parts ? { parts } : text);

export function join(pieces: (Line | string)[], separator = ''): Line {
  const text = pieces.map((piece) => (typeof piece === 'string' ? piece : piece.text)).join(separator);
  if (!pieces.some((piece) => typeof piece !== 'string' && piece.parts)) return { text };
  const parts = pieces.flatMap((piece, index) => [
    ...(index > 0 && separator ? [separator] : []),
    ...(typeof piece === 'string' ? [piece] : (piece.parts ?? [piece.text])),
  ]);
  return { text, parts };
}

/** Ends a longer line with `…`. A fact is kept whole or left out. */
export function cut({ text, parts }: Line, length: number): Line {
  if (text.length <= length) return parts ? { text, parts } : { text };
  const kept: (Line | string)[] = [];
  let room = length;
  for (const part of parts ?? [text]) {
    const english = inEnglish(part);
    if (typeof part === 'string') kept.push(part.slice(0, room));
    else if (english.length <= room) kept.push({ text: english, parts: [part] });
    room -= english.length;
    if (room <= 0) break;
  }
  return join([...kept, '…']);
}
