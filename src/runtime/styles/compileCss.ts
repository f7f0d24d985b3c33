import { extractICSS, replaceSymbols, replaceValueSymbols } from 'icss-utils';
import postcss, { type AtRule, type CssSyntaxError, type Root } from 'postcss';
import extractImports from 'postcss-modules-extract-imports';
import localByDefault from 'postcss-modules-local-by-default';
import scope from 'postcss-modules-scope';
import values from 'postcss-modules-values';
import type { Files } from '../../protocol/program';
import { fact, type Fact } from '../../protocol/sentences/fact';
import { cleanText } from '../compile/cleanText';
import { inlineUrls } from './inlineUrls';
import { isRemote, resolveSheet } from './resolveInSheet';
import { StyleFault } from './StyleFault';

export interface StyleHost {
  files: Files;
  /** Compiles a Less file to CSS. */
  less(path: string): Promise<string>;
}

export interface StyleSheet {
  css: string;
  /** The generated class names, by the names in the file. */
  names: Record<string, string>;
  warnings: Fact[];
}

/** `title` in Card.less becomes `Card__title___1x9ab`, so that a reader can see where a name came from. */
function scopedName(path: string, name: string): string {
  let hash = 0;
  for (const character of `${path}:${name}`) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  const stem = path.replace(/^.*\/|\..*$/g, '').replace(/\W|^\d/g, '_');
  return `${stem}__${name}___${hash.toString(36).padStart(5, '0').slice(-5)}`;
}

async function scopeNames(file: string, css: string, scoped: boolean): Promise<Root> {
  const plugins = [
    values(),
    localByDefault({ mode: scoped ? 'local' : 'global' }),
    extractImports(),
    scope({ generateScopedName: (name) => scopedName(file, name) }),
  ];
  try {
    return (await postcss(plugins).process(css, { from: undefined, map: false })).root;
  } catch (error) {
    const { reason, message, line } = error as CssSyntaxError;
    throw new StyleFault(reason ?? message, { file, line: line ?? 1 });
  }
}

/** Compiles a sheet, with those that it takes in through `@import`, `composes` and `@value` before it. */
export async function compileCss(
  path: string,
  scoped: boolean,
  host: StyleHost,
  chain: string[] = [],
): Promise<StyleSheet> {
  const source = cleanText(host.files[path] ?? '');
  const root = await scopeNames(path, path.endsWith('.less') ? await host.less(path) : source, scoped);
  const warnings = inlineUrls(root, path, host.files);
  const included: string[] = [];
  const include = async (specifier: string, asModule: boolean, media = ''): Promise<StyleSheet> => {
    const target = resolveSheet(host.files, specifier, path);
    const line = source.split(specifier, 1).join().split('\n').length;
    if (!target)
      throw new StyleFault(fact('import.notFound', { specifier, importer: path }), { file: path, line });
    if (chain.includes(target))
      throw new StyleFault(fact('style.circle', { file: path, other: target }), { file: path, line });
    const sheet = await compileCss(target, asModule, host, [...chain, path]);
    included.push(media ? `@media ${media} {${sheet.css}}` : sheet.css);
    warnings.push(...sheet.warnings);
    return sheet;
  };

  for (const rule of root.nodes.filter(
    (node): node is AtRule => node.type === 'atrule' && node.name === 'import',
  )) {
    const [, specifier = '', conditions = ''] =
      /^(?:url\()?\s*['"]?([^'")\s]+)['"]?\s*\)?(.*)/s.exec(rule.params) ?? [];
    const media = /\b(layer|supports)\b/.test(conditions) ? '' : conditions.trim();
    // A sheet from the web, such as a font's, cannot load here; the rest still applies.
    if (!isRemote(specifier)) await include(specifier, scoped, media);
    rule.remove();
  }

  const { icssImports, icssExports } = extractICSS(root);
  const imported: Record<string, string> = {};
  for (const [specifier, aliases] of Object.entries(icssImports)) {
    const { names } = await include(specifier, true);
    for (const [alias, name] of Object.entries(aliases)) imported[alias] = names[name] ?? name;
  }
  replaceSymbols(root, imported);
  const names = Object.entries(icssExports).map(([name, value]) => [
    name,
    replaceValueSymbols(value, imported),
  ]);
  return {
    css: [...included, root.toString()].join('\n'),
    names: Object.fromEntries(names) as StyleSheet['names'],
    warnings,
  };
}
