import { javascript, jsxLanguage, tsxLanguage } from '@codemirror/lang-javascript';
import { LanguageSupport } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { isScript } from '../../protocol/program';
import { extensionOf } from '../../protocol/files/files';

/** Scripts are ready at once; the other languages are fetched when such a file is opened. */
export function languageFor(path: string): Extension | Promise<Extension> {
  const extension = extensionOf(path);
  if (extension === 'ts') return javascript({ typescript: true });
  // Without the support for JSX, which closes tags: what the reader types is exactly what is there.
  if (isScript(path))
    return new LanguageSupport(extension === 'tsx' ? tsxLanguage : jsxLanguage, javascript().support);
  if (extension === 'json') return import('@codemirror/lang-json').then(({ json }) => json());
  if (extension === 'css') return import('@codemirror/lang-css').then(({ css }) => css());
  if (extension === 'less') return import('@codemirror/lang-less').then(({ less }) => less());
  return [];
}
