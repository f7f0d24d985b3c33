const SAMPLE_BYTES = 4096;

export interface DecodedText {
  text: string;
  /** GBK has no mark, so it is a guess that the reader is told of. */
  isGuessedGbk: boolean;
}

export function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a byte-order mark, source code in UTF-16 shows itself by a zero in every other byte. */
function findUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  if (Math.max(even, odd) < sample.length / 8) return undefined;
  return odd > even * 8 ? 'utf-16le' : even > odd * 8 ? 'utf-16be' : undefined;
}

/** Judges by the first bytes, so that a large binary file need not be read. */
export const looksBinary = (start: Uint8Array): boolean =>
  start.subarray(0, SAMPLE_BYTES).includes(0) && !findUtf16(start);

// "Müller" in Windows-1252 is valid GBK too. Chinese text has characters whose two bytes are both high.
export const hasHighPair = (bytes: Uint8Array): boolean =>
  bytes.some((byte, index) => byte >= 0x81 && (bytes[index + 1] ?? 0) >= 0x80);

/** Reads UTF-8, UTF-16 or GBK, with any line ends. Gives `undefined` for anything else. */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const utf16 = findUtf16(bytes);
  const unicode = tryDecode(bytes, utf16 ?? 'utf-8');
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const mayBeGbk = unicode === undefined && !utf16 && !hasUtf8Mark && hasHighPair(bytes);
  const text = mayBeGbk ? tryDecode(bytes, 'gb18030') : unicode;
  if (text === undefined || text.includes('\0')) return undefined;
  return { text: text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n'), isGuessedGbk: mayBeGbk };
}
