import { describe, expect, it } from 'vitest';
import { zipOf } from '../../../../tests/support/zips';
import { checkLimits } from '../../../protocol/files/checkLimits';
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
      'shop/src/logo.psd': 'x',
      'shop\\src\\index.js': 'b',
      ...many(150, 'x', 'shop/node_modules/dva/'),
    });
    expect(files).toEqual({ 'package.json': '{}', 'src/build/steps.js': 'a', 'src/index.js': 'b' });
    expect(skipped.map(({ path }) => path).join(' ')).toBe(
      '__MACOSX/ .env .git/ dist/ node_modules/ package-lock.json src/data.bin src/logo.psd',
    );
  });

  it.each([
    ['a/b/models/cart.js', 'models/cart.js'],
    ['src/index.js', 'src/index.js'],
    ['./demo/index.js', 'index.js'],
  ])('unwraps %s to %s', async (inZip, path) => {
    expect(Object.keys((await openZip({ [inZip]: 'x' })).files)).toEqual([path]);
  });

  // Each name is written byte by byte, in a zip that does not say its encoding.
  async function namesIn(...names: Buffer[]): Promise<string[]> {
    const blanks = names.map((name, index) => String.fromCharCode(88 + index).repeat(name.length + 4));
    let bytes = (await zipOf(Object.fromEntries(blanks.map((blank) => [blank, 'x'])), false)).toString(
      'latin1',
    );
    blanks.forEach(
      (blank, index) => (bytes = bytes.replaceAll(blank, `${names[index]?.toString('latin1')}.txt`)),
    );
    const { files } = await importFiles([file('a.zip', Buffer.from(bytes, 'latin1'))]);
    return Object.keys(files).map((path) => path.slice(0, -4));
  }

  it.each([
    [['cafdbedd'], ['数据']],
    [['cfb5cdb3'], ['系统']],
    [['c4bfc2bc'], ['目录']],
    [['d2b3'], ['页']],
    [['d0a1d0b4'], ['小写']],
    [
      ['61c3a9', 'cafdbedd'],
      ['a茅', '数据'],
    ],
  ])('has one encoding for its names, though %j can be read as UTF-8', async (names, read) => {
    expect(await namesIn(...names.map((name) => Buffer.from(name, 'hex')))).toEqual(read);
  });

  it.each(['系统', '数据', 'モデル', 'café', 'Müller', 'модель', 'λέξη'])(
    'from macOS, which does not mark UTF-8, keeps the name %s',
    async (name) => {
      for (const form of ['NFC', 'NFD'])
        expect(await namesIn(Buffer.from(name.normalize(form)))).toEqual([name]);
    },
  );

  it('keeps a name that is marked as UTF-8, however odd', async () => {
    expect(Object.keys((await openZip({ 'ϵͳ.js': 'x' })).files)).toEqual(['ϵͳ.js']);
  });

  it("opens without the system's files and those whose names cannot be kept", async () => {
    const system = [
      'Icon\r',
      'a.js:Zone.Identifier',
      'a.js\uf03aZone.Identifier',
      'b.js:Zone.Identifier:$DATA',
    ];
    const odd = ['a.js:com.dropbox.attrs', 'notes 10:30.txt'];
    const names = ['Icon.js', 'a.js', ...system, ...odd];
    const { files, skipped } = await openZip({
      'Icon\r': '',
      ...Object.fromEntries(names.map((name) => [`shop/src/${name}`, 'x'])),
    });
    expect(Object.keys(files)).toEqual(['src/Icon.js', 'src/a.js']);
    expect(skipped.filter(({ reason }) => reason === 'name').map(({ path }) => path.slice(4))).toEqual(odd);
    expect(skipped).toHaveLength(7);
  });

  it('has its extensions in lower case, in imports too', async () => {
    const { files, renamed } = await openZip({
      'index.JSX': `import './models/cart.JS'; import "./a.Css"; import './b.JS'; const label = 'my/cart.JS';`,
      'models/cart.JS': '',
      'a.Css': '',
      'b.JS': '',
      'b.js': '',
      'README.MD': '',
    });
    expect(Object.keys(files).join(' ')).toBe('README.MD a.css b.JS b.js index.jsx models/cart.js');
    expect(files['index.jsx']).toBe(
      `import './models/cart.js'; import "./a.css"; import './b.JS'; const label = 'my/cart.JS';`,
    );
    expect(renamed).toEqual(['a.Css', 'index.JSX', 'models/cart.JS']);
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

describe('pictures and fonts', () => {
  const bytes = (size: number) => new Uint8Array(size).fill(0xff);

  it('come in as data: URLs', async () => {
    const { files, skipped } = await openZip({
      'a/index.js': '',
      'a/Logo.PNG': bytes(3),
      'a/f.woff2': bytes(1),
    });
    expect(skipped).toEqual([]);
    expect(files).toEqual({
      'index.js': '',
      'Logo.PNG': 'data:image/png;base64,////',
      'f.woff2': 'data:font/woff2;base64,/w==',
    });
  });

  it('never cause a refusal, and those that the code names come first', async () => {
    const unnamed = Array.from({ length: LIMITS.files }, (_, index) => [
      `a${index}.jpg`,
      bytes(index < 9 ? 300_000 : 1),
    ]);
    const chosen = Object.entries({
      ...Object.fromEntries(unnamed),
      'index.js': "import './wanted.png'; import './huge.png';",
      'wanted.png': bytes(300_000),
      'huge.png': bytes(LIMITS.fileBytes),
    });
    const { files, skipped } = await importFiles(chosen.map(([name, content]) => file(name, content)));
    expect(checkLimits({ ...files, 'new.js': 'x'.repeat(100_000) })).toBeUndefined();
    expect([files['wanted.png']?.length, files['huge.png']]).toEqual([400_022, '']);
    expect(skipped).toContainEqual({ path: 'huge.png', reason: 'room' });
    expect(Object.keys(files).length + skipped.length).toBe(LIMITS.files + 4);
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
