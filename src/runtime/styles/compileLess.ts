import createLess from 'less/lib/less/index.js';
import type { Files } from '../../protocol/program';
import { fact } from '../../protocol/sentences/fact';
import { cleanText } from '../compile/cleanText';
import { isRemote, resolveSheet } from './resolveInSheet';
import { StyleFault } from './StyleFault';

// The core alone: Less's browser build would scan the document and fetch its imports.
const less = createLess();
less.PluginLoader = class {};

/** As Less 3 under webpack: `@gap / 2` divides, and a `url()` is relative to the file that it is written in. */
const LESS_OPTIONS = { math: 'always', rewriteUrls: 'all' } as const;

export async function compileLess(path: string, files: Files): Promise<string> {
  const sourceOf = (file: string): string => cleanText(files[file] ?? '');
  // Less keeps only the message of what a file manager throws.
  const missing = new Set<string>();
  class ProjectFiles extends less.AbstractFileManager {
    supports = (): boolean => true;

    async loadFile(specifier: string, folder: string): Promise<{ filename: string; contents: string }> {
      // A sheet from the web cannot load here; the rest still applies.
      if (isRemote(specifier)) return { filename: specifier, contents: '' };
      const filename = resolveSheet(files, specifier, `${folder}importer`);
      if (!filename) {
        missing.add(specifier);
        throw new Error(specifier);
      }
      return { filename, contents: sourceOf(filename) };
    }
  }
  const plugin: Less.Plugin = {
    install: (_less, manager) => manager.addFileManager(new ProjectFiles() as unknown as Less.FileManager),
  };
  try {
    return (await less.render(sourceOf(path), { ...LESS_OPTIONS, filename: path, plugins: [plugin] })).css;
  } catch (error) {
    const { message, filename, line } = error as Less.RenderError;
    const words = missing.has(message) ? fact('style.notFound', { specifier: message }) : message;
    throw new StyleFault(words, { file: filename || path, line: line || 1 });
  }
}
