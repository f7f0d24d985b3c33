import path from 'node:path';
import { build } from 'esbuild';
import type { TypeAssets } from '../../../protocol/site/typeAssets';
import { WORKER_SOURCE } from './folders';
import { gatherDeclarations } from './gatherDeclarations';
import { listExports } from '../../../analysis/typescript/listExports';

async function bundleWorker(siteDir: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path.join(siteDir, WORKER_SOURCE, 'worker.ts')],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
    logLevel: 'error',
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** The text of each asset. */
export async function buildTypeAssets(siteDir: string): Promise<Record<keyof TypeAssets, string>> {
  const worker = bundleWorker(siteDir);
  const declarations = gatherDeclarations(siteDir);
  return {
    declarations: JSON.stringify(declarations),
    exports: JSON.stringify(listExports(declarations)),
    worker: await worker,
  };
}
