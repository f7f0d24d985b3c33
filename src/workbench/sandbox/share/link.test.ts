import { deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../protocol/limits';
import { decodeLink } from './decodeLink';
import { encodeLink } from './encodeLink';
import fixture from './fixtures/v1.json';
import type { SharedProgram } from './link';

const pack = (content: string | Buffer): string => `#v1=${deflateRawSync(content).toString('base64url')}`;
const faultOf = async (content: unknown) => (await decodeLink(pack(JSON.stringify(content))))?.fault;
const filesOf = (count: number, text: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.js`, text]));

const name = fc.oneof(
  fc.stringMatching(/^[\w$@ -]{1,8}\.js$/),
  fc.constantFrom('数据', 'constructor', '.env'),
);
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
// Any UTF-16 at all, half surrogate pairs included.
const text = fc.string({
  unit: fc.nat(0xffff).map((unit) => String.fromCharCode(unit)),
  maxLength: 300,
  size: 'max',
});
const program: fc.Arbitrary<SharedProgram> = fc.record(
  {
    kind: fc.constantFrom('project', 'snippet', 'snippet-no-inline'),
    files: fc.dictionary(path, text, { minKeys: 1 }),
    address: fc.webPath().map((rest) => `/${rest}`),
  },
  { requiredKeys: ['kind', 'files'] },
);

describe('a share link', () => {
  it('opens the version 1 fixture', async () => {
    expect(await decodeLink(fixture.link)).toEqual({ program: fixture.program });
  });

  it('gives back any program, and is plain base64url of raw deflate', async () => {
    await fc.assert(
      fc.asyncProperty(program, async (original) => {
        const link = await encodeLink(original);
        expect(link).toMatch(/^#v1=[\w-]+$/);
        expect(await decodeLink(link)).toEqual({ program: original });
        const json = inflateRawSync(Buffer.from(link.slice(4), 'base64url')).toString();
        expect(JSON.parse(json).files).toEqual(original.files);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('is called damaged wherever it is cut', async () => {
    for (let length = '#v1'.length; length < fixture.link.length; length++) {
      expect(await decodeLink(fixture.link.slice(0, length))).toEqual({ fault: { reason: 'damaged' } });
    }
  });

  it.each([
    ['not base64', '#v1=数据!'],
    ['a broken escape', '#v1=%E0%A4%A'],
    ['not JSON', pack('{"files":')],
    ['not UTF-8', pack(Buffer.from('{"files":{"index.js":"\xff"}}', 'latin1'))],
  ])('is called damaged when it is %s', async (_, link) => {
    expect(await decodeLink(link)).toEqual({ fault: { reason: 'damaged' } });
  });

  it('is told from other fragments and other versions', async () => {
    expect(await decodeLink('')).toBeUndefined();
    expect(await decodeLink('#v1-notes')).toBeUndefined();
    expect(await decodeLink('#v2=abc')).toEqual({ fault: { reason: 'version', version: '2' } });
  });

  it('passes over what it does not know', async () => {
    const link = pack(
      JSON.stringify({ files: { './index.js': '1' }, kind: 7, address: {}, open: 'toString', by: 'x' }),
    );
    expect(await decodeLink(`${link}&from=chat`)).toEqual({
      program: { kind: 'project', files: { 'index.js': '1' } },
    });
  });

  it.each(
    [null, [], {}, { files: {} }, { files: ['a'] }, { files: { 'a.js': 1 } }].map((content) => [content]),
  )('refuses the shape %j', async (content) => expect(await faultOf(content)).toEqual({ reason: 'shape' }));

  it.each([
    '',
    '../a.js',
    'a/../../b.js',
    'a//b.js',
    'a\\b.js',
    'C:/a.js',
    'a\n.js',
    '__proto__',
    './index.js',
  ])('refuses the path %j', async (path) =>
    expect(await faultOf({ files: { 'index.js': '', [path]: '' } })).toEqual({ reason: 'path', path }),
  );

  it('accepts files exactly at each limit, and names the limit just past it', async () => {
    const full = 'x'.repeat(LIMITS.fileBytes);
    const rest = '\0'.repeat(LIMITS.projectBytes - 4 * LIMITS.fileBytes);
    const breachOf = async (files: object) => {
      const fault = await faultOf({ files });
      return fault?.reason === 'limit' ? fault.breach : fault;
    };
    expect(await breachOf(filesOf(100, ''))).toBeUndefined();
    expect(await breachOf(filesOf(101, ''))).toEqual({ limit: 'files' });
    expect(await breachOf({ 'a.js': full })).toBeUndefined();
    expect(await breachOf({ 'a.js': `${full.slice(2)}数` })).toEqual({ limit: 'fileBytes', path: 'a.js' });
    expect(await breachOf({ ...filesOf(4, '\0'.repeat(LIMITS.fileBytes)), rest })).toBeUndefined();
    expect(await breachOf({ ...filesOf(4, full), rest: `${rest}x` })).toEqual({ limit: 'projectBytes' });
  });

  it('stops unpacking at the limit, before it reaches the damaged end', async () => {
    const link = pack(Buffer.alloc(40 * 1024 * 1024, 'x')).slice(0, -40);
    expect(await decodeLink(link)).toEqual({ fault: { reason: 'limit', breach: { limit: 'projectBytes' } } });
  });
});
