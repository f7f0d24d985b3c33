import { expect, it } from 'vitest';
import { fingerprint } from '../../../protocol/files/files';
import { decodeLink } from './decodeLink';
import { encodeLink } from './encodeLink';
import { linkNameOf } from './linkName';

const program = { kind: 'project', files: { 'index.js': '1' } };
const open = async (stack) => decodeLink(await encodeLink({ ...program, stack }));

it('carries the stack in a link', async () => {
  expect(await open('dva-3')).toEqual({ program: { ...program, stack: 'dva-3' } });
});

it('names a stack that the site lacks', async () => {
  expect(await open('dva-9')).toEqual({ fault: { reason: 'stack', stack: 'dva-9' } });
});

it.each([undefined, null, ['a call stack']])('passes over %j, which is no id', async (stack) => {
  expect(await open(stack)).toEqual({ program });
});

it.each([undefined, 'dva-3'])("keeps a released link's edits under their name, on the stack %s", (stack) => {
  expect(linkNameOf({ ...program, stack })).toBe(`link-${fingerprint(program.files)}`);
});
