import { targetPath } from '../../analysis/resolveFile';
import type { Files } from '../../protocol/program';

const SHEET_ENDINGS = ['.less', '', '.css', '/index.less', '/index.css'];

export const isRemote = (specifier: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(specifier);

/** In a sheet `a/b` is beside it, and `~@/a` is in the source root. Less may put a folder in front of `~`. */
export const pathInSheet = (files: Files, specifier: string, importer: string): string =>
  targetPath(files, specifier.replace(/^(?:.*\/)?~?(?=@\/)|^~/, '').replace(/^(?!@?\/)/, './'), importer);

/** The sheet that an `@import` names. A script of the same name is never taken. */
export function resolveSheet(files: Files, specifier: string, importer: string): string | undefined {
  const path = pathInSheet(files, specifier, importer);
  return SHEET_ENDINGS.map((ending) => path + ending).find((name) => Object.hasOwn(files, name));
}
