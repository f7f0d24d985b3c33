import createLess from 'less/lib/less/index.js';
import { fact } from '../../protocol/sentences/fact';
import type { StyleHost } from './compileCss';
import { StyleFault } from './StyleFault';

// The core alone: Less's browser build would scan the document and fetch its imports.
const less = createLess();
less.PluginLoader = class {};

export async function compileLess(path: string, host: StyleHost): Promise<string> {
  // Less keeps only the message of what a file manager throws.
  const missing = new Set<string>();
  class ProjectFiles extends less.AbstractFileManager {
    supports = (): boolean => true;

    async loadFile(specifier: string, folder: string): Promise<{ filename: string; contents: string }> {
      const filename = host.resolve(specifier, `${folder}importer`);
      if (!filename) {
        missing.add(specifier);
        throw new Error(specifier);
      }
      return { filename, contents: host.source(filename) };
    }
  }
  const plugin: Less.Plugin = {
    install: (_less, manager) => manager.addFileManager(new ProjectFiles() as unknown as Less.FileManager),
  };
  try {
    return (await less.render(host.source(path), { filename: path, plugins: [plugin] })).css;
  } catch (error) {
    const { message, filename, line } = error as Less.RenderError;
    const words = missing.has(message) ? fact('style.notFound', { specifier: message }) : message;
    throw new StyleFault(words, { file: filename || path, line: line || 1 });
  }
}
