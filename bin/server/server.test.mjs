import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { IS_WINDOWS, WHOLE_FOLDER } from '../../tests/support/processes';

const SCRIPT = 'console.log("数据");\n'.repeat(200);
const cleanups = [];
afterAll(() => cleanups.reverse().forEach((cleanup) => cleanup()));

/** A copy of the command beside the given files, as an installed package has it. */
function install(files) {
  const root = mkdtempSync(join(tmpdir(), 'site-server-'));
  cleanups.push(() => rmSync(root, WHOLE_FOLDER));
  cpSync(new URL('..', import.meta.url), join(root, 'bin'), { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return { root, command: join(root, 'bin/dva-knowledge-map') };
}

async function start(baseUrl) {
  const installed = install({
    'build/index.html': `<script src=${baseUrl}assets/js/main.0a1b2c3d.js defer></script>`,
    'build/404.html': 'No such page',
    'build/models/index.html': 'Models',
    'build/assets/js/main.0a1b2c3d.js': SCRIPT,
    'build/logo.png': 'picture',
    'build-notes/private.txt': 'private',
    'private.txt': 'private',
  });
  const link = (target, name, type) =>
    symlinkSync(join(installed.root, target), join(installed.root, name), type);
  link('build-notes', 'build/linked', 'junction');
  // On Windows only an administrator may link to a file.
  if (!IS_WINDOWS) link('private.txt', 'build/link.txt');
  const child = spawn(process.execPath, [installed.command, '--port', '0']);
  cleanups.push(() => child.kill());
  const url = new URL(/http:\S+/.exec(await once(child.stdout, 'data'))[0]);
  // Unlike fetch, this sends the path as it is written and leaves the body compressed.
  const get = async (path, headers, method) => {
    const [response] = await once(request(url, { path, headers, method }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  };
  return { ...installed, url, get };
}

const run = (command, ...args) => spawnSync(process.execPath, [command, ...args], { encoding: 'utf8' });

describe('dva-knowledge-map', () => {
  let site;
  beforeAll(async () => {
    site = await start('/');
  });

  it('listens on loopback and serves pages from their folders', async () => {
    expect(site.url.hostname).toBe('127.0.0.1');
    const page = await site.get('/models/');
    expect([page.status, page.headers['content-type'], `${page.body}`]).toEqual([
      200,
      'text/html; charset=utf-8',
      'Models',
    ]);
  });

  it('adds the trailing slash, keeping the query and staying on the site', async () => {
    expect((await site.get('/models?tab=1')).headers.location).toBe('/models/?tab=1');
    expect((await site.get('//models')).headers.location).toBe('/models/');
  });

  it('compresses text in an encoding that the browser accepts', async () => {
    const get = (accepted) => site.get('/assets/js/main.0a1b2c3d.js', { 'accept-encoding': accepted });
    expect(`${brotliDecompressSync((await get('gzip, br')).body)}`).toBe(SCRIPT);
    expect(`${gunzipSync((await get('gzip, br;q=0')).body)}`).toBe(SCRIPT);
    expect(`${(await get('identity')).body}`).toBe(SCRIPT);
    expect(`${(await site.get('/logo.png', { 'accept-encoding': 'gzip' })).body}`).toBe('picture');
  });

  it('lets hashed files be kept for good, and has the rest revalidated', async () => {
    expect((await site.get('/assets/js/main.0a1b2c3d.js')).headers['cache-control']).toContain('immutable');
    const { headers } = await site.get('/models/', { 'accept-encoding': 'gzip' });
    expect(headers['cache-control']).toBe('no-cache');
    const again = { 'if-none-match': headers.etag, 'accept-encoding': 'gzip' };
    expect((await site.get('/models/', again)).status).toBe(304);
    writeFileSync(join(site.root, 'build/models/index.html'), 'Models, rebuilt');
    expect(`${gunzipSync((await site.get('/models/', again)).body)}`).toBe('Models, rebuilt');
  });

  it.each([
    '/missing/',
    '/assets/',
    '/../private.txt',
    '/..%2fprivate.txt',
    '/%2e%2e%2fbuild-notes/private.txt',
    '/..%5cprivate.txt',
    '/link.txt',
    '/linked/private.txt',
    '/index.html%00',
  ])('answers %s with the 404 page', async (path) => {
    const { status, body } = await site.get(path);
    expect([status, `${body}`]).toEqual([404, 'No such page']);
  });

  it('refuses malformed addresses and writes', async () => {
    expect((await site.get('/%E0%A4%A')).status).toBe(400);
    expect((await site.get('/', {}, 'POST')).status).toBe(405);
  });

  it('serves a build under the sub-path that it was made for', async () => {
    const { url, get } = await start('/learn/dva/');
    expect(url.pathname).toBe('/learn/dva/');
    expect((await get('/')).headers.location).toBe('/learn/dva/');
    expect((await get('/learn/dva/models/')).status).toBe(200);
    expect((await get('/models/')).status).toBe(404);
  });

  it('names a busy port', () => {
    const { status, stderr } = run(site.command, '--port', site.url.port);
    expect(status).toBe(1);
    expect(stderr).toContain(`Port ${site.url.port} is already in use`);
  });

  it.each([
    [['--port', 'eighty'], 'not "eighty"'],
    [['--port', '70000'], 'from 0 to 65535'],
    [['--host', ''], '--host takes an address'],
    [['--prot', '1'], "'--prot'"],
  ])('refuses %j', (args, message) => {
    expect(run(site.command, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });

  it('has help without a build, and otherwise says that the build is missing', () => {
    const { command } = install({});
    expect(run(command, '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--port N') });
    expect(run(command)).toMatchObject({ status: 1, stderr: expect.stringContaining('npm run build') });
  });
});
