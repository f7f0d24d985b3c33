import path from 'node:path';
import { build } from 'esbuild';
import type { TypeAssets } from '../../../protocol/site/typeAssets';
import { STACKS } from '../../../protocol/stacks/list';
import { WORKER_SOURCE } from './folders';
import { gatherDeclarations } from './gatherDeclarations';
import { listExports } from '../../../analysis/typescript/listExports';
import { BROWSER_TARGETS } from '../browsers/targets';

async function bundleWorker(siteDir: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path.join(siteDir, WORKER_SOURCE, 'worker.ts')],
    bundle: true,
    minify: true,
    format: 'iife',
    target: BROWSER_TARGETS,
    write: false,
    logLevel: 'error',
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** The text of each asset. */
export async function buildTypeAssets(siteDir: string): Promise<Record<keyof TypeAssets, string>> {
  const worker = bundleWorker(siteDir);
  const texts = STACKS.flatMap((stack) => {
    const declarations = gatherDeclarations(siteDir, stack);
    return [
      [`declarations.${stack.id}`, JSON.stringify(declarations)],
      [`exports.${stack.id}`, JSON.stringify(listExports(declarations))],
    ];
  });
  return { ...Object.fromEntries(texts), worker: await worker };
}
