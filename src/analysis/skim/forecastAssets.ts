import type { Program } from '../../protocol/program';
import { assetFor } from '../../protocol/site/assets';
import { stackOf } from '../../protocol/stacks/list';
import { libraryFor } from '../../protocol/stacks/stack';
import { skimImports } from './skimImports';

/** The frame's scripts that a program is sure to ask for, besides the runtime. */
export function forecastAssets(program: Program): string[] {
  const stack = stackOf(program);
  const imports = skimImports(program.files);
  const names = imports.filter((name) => libraryFor(stack, name));
  if (program.kind !== 'project') names.push('part:snippets');
  if (imports.some((name) => /\.(css|less)$/.test(name))) names.push('part:css');
  if (imports.some((name) => name.endsWith('.less'))) names.push('part:less');
  return [...new Set(names.map((name) => assetFor(stack, name)))];
}
