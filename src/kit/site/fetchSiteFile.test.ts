import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { fetchSiteFile, STALL_MS, Stalled } from './fetchSiteFile';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Sends a letter just before each deadline, and then ends or falls silent. */
function trickle(text: string, ends: boolean): Response {
  const letters = [...text];
  const pull = async (stream: ReadableStreamDefaultController): Promise<void> => {
    if (letters.length === 0) return ends ? stream.close() : new Promise(() => {});
    await new Promise((resolve) => setTimeout(resolve, STALL_MS - 1));
    stream.enqueue(new TextEncoder().encode(letters.shift()));
  };
  return new Response(new ReadableStream({ pull }));
}

it('waits for a slow file, and for one that is queued behind it', async () => {
  const queued = new Promise((resolve) => setTimeout(() => resolve(new Response('d')), STALL_MS * 3));
  vi.stubGlobal('fetch', async (url: string) => (url === 'slow' ? trickle('abc', true) : queued));
  const files = Promise.all([fetchSiteFile('slow'), fetchSiteFile('queued')]);
  await vi.runAllTimersAsync();
  expect(await Promise.all((await files).map((file) => file.text()))).toEqual(['abc', 'd']);
});

it.each([
  ['no response', () => new Promise(() => {})],
  ['half a response', async () => trickle('a', false)],
])('gives up on %s, and frees the connection', async (_, respond) => {
  const fetch = vi.fn((_url: string, _init: RequestInit) => respond());
  vi.stubGlobal('fetch', fetch);
  const failure = fetchSiteFile('library.js').catch((error: unknown) => error);
  await vi.runAllTimersAsync();
  expect(await failure).toBeInstanceOf(Stalled);
  expect(fetch.mock.calls[0]?.[1].signal?.aborted).toBe(true);
});
