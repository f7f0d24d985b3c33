import { isAsset } from '../../protocol/files/assets';
import { isScript } from '../../protocol/program';

export const isStyleSheet = (path: string): boolean => /\.(css|less)$/.test(path);

/** False for a language that needs a compiler which the site lacks. */
export const isImportable = (path: string): boolean => !/\.(s[ac]ss|styl|vue|svelte|coffee|mdx)$/i.test(path);

/** Importing such a file gives its text. */
export const isPlainText = (path: string): boolean =>
  isImportable(path) && !(isScript(path) || isStyleSheet(path) || isAsset(path) || path.endsWith('.json'));

/** Stands for a picture that is not there, and asks nothing of the network. */
export const NO_CONTENT = 'data:,';
