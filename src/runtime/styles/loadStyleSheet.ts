import type { Files } from '../../protocol/program';
import { cleanText } from '../compile/cleanText';
import { CompileError } from '../compile/CompileError';
import { resolveFile } from '../../analysis/resolveFile';
import type { compileCss, StyleHost, StyleSheet } from './compileCss';
import type { compileLess } from './compileLess';
import type { StyleFault } from './StyleFault';

export const isStyleSheet = (path: string): boolean => /\.(css|less)$/.test(path);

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
let cache = { sources: '', sheets: new Map<string, StyleSheet>() };

function createHost(files: Files, loadPart: LoadPart): StyleHost {
  const host: StyleHost = {
    resolve(specifier, importer) {
      const target = specifier.replace(/^~/, '').replace(/^(?![.@/])/, './');
      return resolveFile(files, target, importer) ?? resolveFile(files, `${target}.less`, importer);
    },
    source: (path) => cleanText(files[path] ?? ''),
    async css(path) {
      if (!path.endsWith('.less')) return host.source(path);
      less ??= (await loadPart('part:less')) as NonNullable<typeof less>;
      return less.compileLess(path, host);
    },
  };
  return host;
}

export async function loadStyleSheet(
  { files, path, scoped }: StyleRequest,
  loadPart: LoadPart,
): Promise<StyleSheet> {
  // Sheets import one another, so a change to any of them outdates all.
  const sources = JSON.stringify(Object.entries(files).filter(([name]) => isStyleSheet(name)));
  if (sources !== cache.sources) cache = { sources, sheets: new Map() };
  const { sheets } = cache;
  const key = `${scoped}:${path}`;
  try {
    css ??= (await loadPart('part:css')) as NonNullable<typeof css>;
    const sheet = sheets.get(key) ?? (await css.compileCss(path, scoped, createHost(files, loadPart)));
    sheets.set(key, sheet);
    return sheet;
  } catch (error) {
    const { words, location } = error as StyleFault;
    throw location ? new CompileError(words, location) : error;
  }
}
