import type { Options } from 'acorn';
import type { Parsed } from '../parse';
import { expandNamespaces, markNamespaces, withoutMarkVariables } from './namespaces';
import { delayFields, findParameterProperties } from './parameterProperties';

export { svgModule } from '../../modules/svgModule';

/** Sucrase and acorn, which the runtime lends so that this part need not hold them. */
export interface Tools {
  strip(text: string): string;
  parse(code: string, more?: Partial<Options>): Parsed;
}

const ALIAS = /^([ \t]*(export[ \t]+)?)import(?=[ \t]+([\w$]+)[ \t]*=)/gm;

/** In `import B = A.B`, Sucrase sees no use of A and none in `export`. An alias that it drops is a type's. */
function aliasesAsConstants(source: string, strip: Tools['strip']): string {
  let stripped: string | undefined;
  return source.replace(ALIAS, (written, before: string, exported: string | undefined, name: string) =>
    exported || (stripped ??= strip(source)).includes(`const ${name}`) ? `${before}const` : written,
  );
}

function stripTypes(source: string, { strip, parse }: Tools): string {
  const { text: marked, heads } = markNamespaces(source);
  const text = aliasesAsConstants(marked, strip);
  if (heads.length === 0) return strip(text);
  const { code, ast } = parse(withoutMarkVariables(strip(text)), {
    allowImportExportEverywhere: true,
    // In a module, `export { A }` would be refused while A is still a marked function.
    sourceType: 'script',
    allowAwaitOutsideFunction: true,
  });
  return expandNamespaces(code, ast, heads);
}

/** Reads the TypeScript that means more than its types, and that Sucrase alone gets wrong. */
export function readTypeScript(source: string, tools: Tools): Parsed {
  const parsed = tools.parse(stripTypes(source, tools));
  const properties = findParameterProperties(source);
  return properties.length > 0 ? tools.parse(delayFields(parsed.code, parsed.ast, properties)) : parsed;
}
