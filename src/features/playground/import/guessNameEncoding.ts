import { hasHighPair, tryDecode } from './decodeText';

/** Three bytes or more in UTF-8, which GBK seldom forms by chance. */
const LONG_CHARACTER = /[^\0-\u07ff]/;
/** Accents among ASCII letters, or at least three letters of today's Greek, Cyrillic, Hebrew or Arabic. */
const REAL_WORD = /^((?=.*[a-zA-Z])[a-zA-ZÀ-ž]+|[Ά-ώ]{3,}|[Ѐ-џ]{3,}|[א-ת]{3,}|[ء-ي]{3,})$/;

/** Both bytes of an everyday Chinese character are from 0xA1 up. */
const isEverydayGbk = (name: Uint8Array): boolean => name.every((byte) => byte < 0x80 || byte > 0xa0);

function readsAsWords(text: string): boolean {
  const words = text.split(/[\0-@[-`{-\x7f]+/).filter(Boolean);
  return LONG_CHARACTER.test(text) || words.every((word) => REAL_WORD.test(word));
}

/**
 * The one encoding of the names that a zip does not mark. Chinese Windows writes GBK, and macOS UTF-8. Some names
 * are valid as both: 系统 in GBK is "ϵͳ" in UTF-8, and "café" in UTF-8 is "caf茅" in GBK.
 */
export function guessNameEncoding(names: Uint8Array[]): 'utf-8' | 'gb18030' | undefined {
  const asUtf8 = names.map((name) => tryDecode(name, 'utf-8'));
  const isGbk = names.some(hasHighPair) && names.every((name) => tryDecode(name, 'gb18030') !== undefined);
  if (asUtf8.includes(undefined)) return isGbk ? 'gb18030' : undefined;
  return isGbk && names.every(isEverydayGbk) && !readsAsWords(asUtf8.join('/')) ? 'gb18030' : 'utf-8';
}
