import * as v from 'valibot';
import { expect, test } from 'vitest';
import { FrameMessageSchema } from './messages';

const logged = (changes: object): object => ({
  type: 'events',
  runId: 1,
  events: [{ type: 'console', level: 'log', depth: 0, values: [{ kind: 'string', text: 'hi' }], ...changes }],
});

test('a message from a frame keeps only the keys that the page knows', () => {
  expect(v.parse(FrameMessageSchema, logged({ style: 'color: red' }))).toEqual(logged({}));
});

test.each([
  ['nothing', null],
  ['an unknown type', { type: 'navigate' }],
  ['an unknown event', logged({ type: 'markup' })],
  ['an unknown level', logged({ level: 'debug' })],
  ['an object for text', logged({ values: [{ kind: 'string', text: { html: '<b>' } }] })],
  ['a wrong entry', logged({ values: [{ kind: 'object', text: '{}', entries: [{ key: 'a', value: 1 }] }] })],
])('a message from a frame is refused when it holds %s', (_, message) => {
  expect(v.is(FrameMessageSchema, message)).toBe(false);
});
