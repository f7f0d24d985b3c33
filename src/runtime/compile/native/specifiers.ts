import { isSvg } from '../../../protocol/files/assets';
import { extensionOf } from '../../../protocol/files/files';
import { isPlainText, isStyleSheet } from '../../modules/fileKinds';
import type { ImportRequest } from '../moduleSyntax';
import type { Target } from './Target';

export type Request = Pick<ImportRequest, 'specifier' | 'bare' | 'names'>;

export const wantsComponent = ({ names }: Request, { file }: Target): boolean =>
  isSvg(file) && names.some((name) => name !== 'default');

function queryFor(request: Request, target: Target): string {
  const { file, kind } = target;
  // The bundler refuses `export` in a module whose id ends in .cjs.
  if (kind === 'commonJs' && file.endsWith('.cjs')) return '?run';
  if (kind !== 'value' || request.specifier.includes('?')) return '';
  if (wantsComponent(request, target)) return '?component';
  if (isPlainText(file)) return '?raw';
  const isScoped = isStyleSheet(file) && !request.bare && !/\.module\.\w+$/.test(file);
  return isScoped ? `?lang.module.${extensionOf(file)}` : '';
}

/** A specifier in quotes, with the query that makes Vite give what the frame gives. */
export const quote = (request: Request, target: Target): string =>
  JSON.stringify(request.specifier + queryFor(request, target));

/** The expression for what `import * as` should give, where `holder` is what Vite gives. */
export function namespaceOf(holder: string, { kind }: Target): string {
  if (kind === 'library') return holder;
  return kind === 'value' ? `__interop.ofValue(${holder})` : `__interop.imported(${holder})`;
}
