/** Undoes what editors, web pages and Windows add to pasted code. Lines keep their numbers. */
export function cleanText(source: string): string {
  return source
    .replace(/^\uFEFF/gm, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00A0\u2007\u202F]/g, ' ');
}
