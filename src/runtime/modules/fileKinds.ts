import { isAsset } from '../../protocol/files/assets';
import { isScript } from '../../protocol/program';

export const isStyleSheet = (path: string): boolean => /\.(css|less)$/.test(path);

/** Importing such a file gives its text. */
export const isPlainText = (path: string): boolean => /\.(te?xt|md|markdown|html?|[ct]sv|xml)$/i.test(path);

export const isImportable = (path: string): boolean =>
  isScript(path) || isStyleSheet(path) || isAsset(path) || isPlainText(path) || path.endsWith('.json');

/** Stands for a picture that is not there, and asks nothing of the network. */
export const NO_CONTENT = 'data:,';
