import type { Root } from 'postcss';
import { assetUrl, isAsset } from '../../protocol/files/assets';
import type { Files } from '../../protocol/program';
import { fact, type Fact } from '../../protocol/sentences/fact';
import { isRemote, pathInSheet } from './resolveInSheet';

/** Strings are matched too, so that a `url(` inside one is left alone. */
const STRING_OR_URL =
  /"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\burl\(\s*(?:"([^"]*)"|'([^']*)'|((?:\\.|[^)])*?))\s*\)/gi;

function unescape(specifier: string): string {
  const plain = specifier.replace(/\\(.)/g, '$1');
  try {
    return decodeURI(plain);
  } catch {
    return plain;
  }
}

/** Puts the project's pictures and fonts in place of their paths. Gives a warning for each that is not there. */
export function inlineUrls(root: Root, file: string, files: Files): Fact[] {
  const warnings = new Map<string, Fact>();
  function inline(written: string, double?: string, single?: string, bare?: string): string {
    const [, specifier = '', fragment = ''] =
      /^([^?#]*)[^#]*(.*)$/s.exec(double ?? single ?? bare ?? '') ?? [];
    if (!specifier || isRemote(specifier)) return written;
    const isPublic = specifier.startsWith('/');
    const path = isPublic ? `public${unescape(specifier)}` : pathInSheet(files, unescape(specifier), file);
    const text = isAsset(path) && Object.hasOwn(files, path) ? files[path] : undefined;
    const url = text && assetUrl(path, text);
    if (url) return `url("${url}${fragment.replace(/["\\]/g, '')}")`;
    if (text !== undefined) warnings.set(path, fact('import.emptyAsset', { path }));
    // A path from the root may be the server's own.
    else if (!isPublic) warnings.set(path, fact('style.urlNotFound', { file, specifier }));
    return written;
  }
  root.walkDecls((declaration) => {
    if (/url\(/i.test(declaration.value))
      declaration.value = declaration.value.replace(STRING_OR_URL, inline);
  });
  return [...warnings.values()];
}
