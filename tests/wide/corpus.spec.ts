import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { buildKit } from '../../src/plugins/bundling/download/buildKit';
import { CORPUS } from '../browser/fixtures/corpus';
import { npm, npmInstall, WHOLE_FOLDER } from '../support/processes';
import { visit } from '../support/visitProject';

const SITE_MODULES = {
  '@docusaurus/Translate': 'export const translate = ({ message }) => message;',
  '@generated/i18n': "export default { currentLocale: 'en', localeConfigs: {} };",
};

/** The page's own code for a download, bundled for Node so that the site need not be built. */
async function loadDownloader(outfile) {
  const site = {
    name: 'site',
    setup(bundler) {
      bundler.onResolve({ filter: /^@(docusaurus|generated)\// }, ({ path }) => ({
        path,
        namespace: 'site',
      }));
      bundler.onLoad({ filter: /./, namespace: 'site' }, ({ path }) => ({ contents: SITE_MODULES[path] }));
    },
  };
  const contents = "export * from './buildProject'; export * from './contentOf';";
  const stdin = { contents, resolveDir: path.resolve('src/workbench/sandbox/download') };
  await build({ stdin, outfile, bundle: true, platform: 'node', plugins: [site] });
  return createRequire(outfile)(outfile);
}

// One worker, so that one install serves every program.
test.describe.configure({ mode: 'default', timeout: 240_000 });

let folder;
const folderOf = (name) => path.join(folder, name.replace(/\W+/g, '-'));

test.beforeAll(async () => {
  test.setTimeout(240_000);
  // Outside the checkout, so that a package which a download forgets is not found in ours.
  folder = await mkdtemp(path.join(tmpdir(), 'corpus-'));
  const { buildProject, contentOf } = await loadDownloader(path.join(folder, 'downloader.cjs'));
  const kit = await buildKit(process.cwd());
  const shared = {};
  for (const [name, { files }] of Object.entries(CORPUS)) {
    const project = buildProject({ name, kind: 'project', files }, kit);
    for (const [file, text] of Object.entries(project)) {
      await mkdir(path.dirname(path.join(folderOf(name), file)), { recursive: true });
      await writeFile(path.join(folderOf(name), file), contentOf(file, text));
    }
    const manifest = JSON.parse(project['package.json']);
    for (const key of ['dependencies', 'devDependencies', 'overrides'])
      shared[key] = { ...shared[key], ...manifest[key] };
  }
  await writeFile(path.join(folder, 'package.json'), JSON.stringify(shared));
  await npmInstall(folder);
});

test.afterAll(() => rm(folder, WHOLE_FOLDER));

for (const [name, { prints }] of Object.entries(CORPUS)) {
  for (const script of ['start', 'preview']) {
    test(`the corpus, downloaded: ${name}, with npm run ${script}`, async ({ page }) => {
      if (script === 'preview') await npm(folderOf(name), 'run', 'build');
      const rows = [];
      page.on('console', (message) => message.type() === 'log' && rows.push(message.text()));
      page.on('pageerror', (error) => rows.push(error.message));
      await visit(page, folderOf(name), script, () => expect.poll(() => rows).toEqual(prints));
    });
  }
}
