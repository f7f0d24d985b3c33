const LONGEST_PATH = 255;
const RESERVED_NAMES = ['', '.', '..', '__proto__'];

/** Whether a path stays inside its project, here and when a download is unpacked. */
export const isValidPath = (path: string): boolean =>
  path.length <= LONGEST_PATH &&
  !/[\\:\p{Cc}]/u.test(path) &&
  path.split('/').every((name) => !RESERVED_NAMES.includes(name));
