import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, type Page } from '@playwright/test';
import { npmInstall, run, start } from '../../support/processes';
import { findSandbox, linkTo } from '../../browser/sandbox';
import { filesIn } from './builds';

/** Installs the package in an empty folder, and uses its command as a team would. */
export async function expectToServe(page: Page, folder: string, source: string): Promise<void> {
  writeFileSync(path.join(folder, 'package.json'), '{}');
  await npmInstall(folder, source);
  const modules = path.join(folder, 'node_modules');
  expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['dva-knowledge-map']);
  const allowed = /^(build\/|bin\/(?!.*\.test\.)|(package\.json|LICENSE|README\.md)$)/;
  expect(filesIn(path.join(modules, 'dva-knowledge-map')).filter((file) => !allowed.test(file))).toEqual([]);

  const command = path.join(modules, '.bin/dva-knowledge-map');
  expect(await run(command, ['--help'])).toContain('--port N');
  const server = start(command, ['--port', '0'], { cwd: folder });
  try {
    await expect.poll(server.output, { intervals: [50] }).toMatch(/http:\S+\s/);
    const url = new URL(/http:\S+/.exec(server.output())![0]);
    await expect(run(command, ['--port', url.port])).rejects.toThrow(`Port ${url.port} is already in use`);
    await expectSite(page, url.href);
  } finally {
    await server.stop();
  }
}

async function expectSite(page: Page, site: string): Promise<void> {
  const get = async (file: string) => {
    const response = await fetch(site + file, { headers: { 'accept-encoding': 'gzip' } });
    const { status, headers } = response;
    const [cache, encoding] = [headers.get('cache-control'), headers.get('content-encoding')];
    return { status, cache, encoding, text: await response.text() };
  };
  const manifest = await get('offline.json');
  for (const file of ['', 'offline.json', 'offline-worker.js'])
    expect(await get(file), file).toMatchObject({ status: 200, cache: 'no-cache', encoding: 'gzip' });
  for (const file of JSON.parse(manifest.text).entry)
    expect(await get(file)).toMatchObject({ cache: expect.stringContaining('immutable'), encoding: 'gzip' });
  for (const file of ['nowhere/', '..%2fpackage.json'])
    expect(await get(file)).toMatchObject({ status: 404, text: expect.stringContaining('not on the map') });

  await page.goto(site + linkTo({ 'index.js': "import dva from 'dva';\nconsole.log(typeof dva().start);" }));
  await (await findSandbox(page)).expectRows(['function']);
}
