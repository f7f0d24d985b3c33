import { describe, expect, it } from 'vitest';
import { zipOf } from '../../../../tests/support/zips';
import { LIMITS } from '../../../protocol/limits';
import { importFiles } from './importFiles';
import { readSources } from './readSources';

const TEXT = "const title = '数据';\nexport default title;\n";
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
const gbk = (text: string): Buffer => Buffer.from(text.replace('数据', '\xca\xfd\xbe\xdd'), 'latin1');
const file = (name: string, bytes: Uint8Array | string): File => new File([bytes as BlobPart], name);

const openZip = async (files: Record<string, string | Uint8Array>) =>
  importFiles([file('shop.zip', await zipOf(files))]);
const many = (count: number, text: string, folder = '') =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}file${index}.js`, text]));

describe('text', () => {
  it.each([
    ['UTF-8', TEXT],
    ['UTF-8 with a mark and CRLF', `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`],
    ['CR line ends', TEXT.replaceAll('\n', '\r')],
    ['UTF-16 LE', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16 BE', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16 LE with no mark', utf16(TEXT)],
    ['UTF-16 BE with no mark', utf16(TEXT).swap16()],
    ['GBK', gbk(TEXT)],
  ])('is read from %s', async (name, bytes) => {
    const { files, guessedGbk } = await importFiles([file('title.js', bytes)]);
    expect(files).toEqual({ 'title.js': TEXT });
    expect(guessedGbk).toEqual(name === 'GBK' ? ['title.js'] : []);
  });

  it('in a Western code page is named, not misread as Chinese', async () => {
    const { files, skipped } = await importFiles([file('names.js', Buffer.from("'Müller'", 'latin1'))]);
    expect([files, skipped]).toEqual([{}, [{ path: 'names.js', reason: 'encoding' }]]);
  });
});

describe('a zip', () => {
  it("of a team's project keeps its source and names the rest", async () => {
    const { files, skipped } = await openZip({
      '__MACOSX/shop/._package.json': 'x',
      'shop/.env': 'KEY=1',
      'shop/.git/HEAD': 'x',
      'shop/dist/index.js': 'x',
      'shop/package-lock.json': 'x'.repeat(LIMITS.projectBytes),
      'shop/package.json': '{}',
      'shop/src/build/steps.js': 'a',
      'shop/src/data.bin': new Uint8Array(LIMITS.projectBytes),
      'shop/src/logo.png': 'x',
      'shop\\src\\index.js': 'b',
      ...many(150, 'x', 'shop/node_modules/dva/'),
    });
    expect(files).toEqual({ 'package.json': '{}', 'src/build/steps.js': 'a', 'src/index.js': 'b' });
    expect(skipped.map(({ path }) => path).join(' ')).toBe(
      '__MACOSX/ .env .git/ dist/ node_modules/ package-lock.json src/data.bin src/logo.png',
    );
  });

  it.each([
    ['a/b/models/cart.js', 'models/cart.js'],
    ['src/index.js', 'src/index.js'],
    ['./demo/index.js', 'index.js'],
  ])('unwraps %s to %s', async (inZip, path) => {
    expect(Object.keys((await openZip({ [inZip]: 'x' })).files)).toEqual([path]);
  });

  it('has names in GBK', async () => {
    const bytes = (await zipOf({ 'NAME.js': 'x' })).toString('latin1').replaceAll('NAME', '\xca\xfd\xbe\xdd');
    expect((await importFiles([file('a.zip', Buffer.from(bytes, 'latin1'))])).files).toEqual({
      '数据.js': 'x',
    });
  });

  it('that is cut off, altered or leads out of the project is refused', async () => {
    const bytes = await zipOf({ 'index.js': TEXT });
    const altered = Buffer.from(bytes).fill(65, 45, 47);
    for (const damaged of [bytes.subarray(0, 60), altered, 'plain text']) {
      await expect(importFiles([file('a.zip', damaged)])).rejects.toMatchObject({
        fault: { reason: 'damaged-zip', path: 'a.zip' },
      });
    }
    await expect(openZip({ '../up.js': 'x' })).rejects.toMatchObject({ fault: { reason: 'path' } });
  });
});

describe('limits', () => {
  it.each([
    ['files', many(LIMITS.files + 1, 'x')],
    ['fileBytes', many(1, 'x'.repeat(LIMITS.fileBytes + 1))],
    ['fileBytes', many(1, 'x'.repeat(LIMITS.projectBytes * 5))],
    ['projectBytes', many(5, 'x'.repeat(LIMITS.fileBytes))],
  ])('refuse too many %s', async (limit, files) => {
    await expect(openZip(files)).rejects.toMatchObject({ fault: { breach: { limit } } });
  });

  it('allow what is exactly at them', async () => {
    const { files } = await openZip({
      ...many(99, 'x'),
      'big.js': utf16(`\uFEFF${'x'.repeat(LIMITS.fileBytes)}`),
    });
    expect(Object.keys(files)).toHaveLength(LIMITS.files);
  });

  it('stop the reading of a file that never ends', async () => {
    const read = async (take: (piece: Uint8Array) => boolean): Promise<void> => {
      while (take(new Uint8Array(65_536).fill(120)));
    };
    await expect(readSources([{ path: 'a.js', read }])).rejects.toMatchObject({
      fault: { breach: { limit: 'fileBytes', path: 'a.js' } },
    });
  });
});
