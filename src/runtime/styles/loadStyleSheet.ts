import { isAsset } from '../../protocol/files/assets';
import { sameFiles } from '../../protocol/files/files';
import type { Files } from '../../protocol/program';
import { CompileError } from '../compile/CompileError';
import { isStyleSheet } from '../modules/fileKinds';
import type { compileCss, StyleHost, StyleSheet } from './compileCss';
import type { compileLess } from './compileLess';
import type { StyleFault } from './StyleFault';

export interface StyleRequest {
  files: Files;
  path: string;
  /** True for a CSS Module, whose class names are made unique. */
  scoped: boolean;
}

type LoadPart = (specifier: string) => Promise<unknown>;

// The compilers hold no state of a program, so unlike the libraries they are kept from run to run.
let css: { compileCss: typeof compileCss } | undefined;
let less: { compileLess: typeof compileLess } | undefined;
let cache = { sources: {} as Files, sheets: new Map<string, StyleSheet>() };

export async function loadStyleSheet(
  { files, path, scoped }: StyleRequest,
  loadPart: LoadPart,
): Promise<StyleSheet> {
  // Sheets take in pictures and one another, so a change to any of them outdates all.
  const sources = Object.fromEntries(
    Object.entries(files).filter(([name]) => isStyleSheet(name) || isAsset(name)),
  );
  if (!sameFiles(sources, cache.sources)) cache = { sources, sheets: new Map() };
  const { sheets } = cache;
  const key = `${scoped}:${path}`;
  const host: StyleHost = {
    files,
    async less(file) {
      less ??= (await loadPart('part:less')) as NonNullable<typeof less>;
      return less.compileLess(file, files);
    },
  };
  try {
    css ??= (await loadPart('part:css')) as NonNullable<typeof css>;
    const sheet = sheets.get(key) ?? (await css.compileCss(path, scoped, host));
    sheets.set(key, sheet);
    return sheet;
  } catch (error) {
    const { words, location } = error as StyleFault;
    throw location ? new CompileError(words, location) : error;
  }
}
