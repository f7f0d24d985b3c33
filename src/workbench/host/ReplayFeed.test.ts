import { expect, it } from 'vitest';
import type { RunEvent } from '../../protocol/messages';
import { MOST_REPLAYED, ReplayFeed } from './ReplayFeed';

function connected() {
  const feed = new ReplayFeed();
  let emit: (events: RunEvent[]) => void = () => undefined;
  feed.connect({
    send: () => undefined,
    subscribe(listener) {
      emit = listener;
      return () => undefined;
    },
  });
  const listen = (): RunEvent[] => {
    const heard: RunEvent[] = [];
    feed.subscribe((events) => heard.push(...events));
    return heard;
  };
  return { emit, listen };
}
const painted = (height: number): RunEvent => ({ type: 'painted', height });

it('tells a late subscriber the current run in order, and then what follows', () => {
  const { emit, listen } = connected();
  emit([{ type: 'started' }, painted(1)]);
  emit([{ type: 'started' }, painted(2), { type: 'ready' }, painted(3)]);
  const heard = listen();
  emit([painted(4)]);
  expect(heard).toEqual([{ type: 'started' }, painted(2), { type: 'ready' }, painted(3), painted(4)]);
});

it('keeps the end of a flood, and the rare events from before it', () => {
  const { emit, listen } = connected();
  emit([{ type: 'started' }, ...Array.from({ length: MOST_REPLAYED * 3 }, (_, index) => painted(index))]);
  const heard = listen();
  expect(heard.length).toBeLessThanOrEqual(MOST_REPLAYED * 2 + 1);
  expect(heard.slice(0, 2)).toEqual([{ type: 'started' }, painted(0)]);
  expect(heard.at(-MOST_REPLAYED)).toEqual(painted(MOST_REPLAYED * 2));
});

it('counts a batch by what it holds', () => {
  const { emit, listen } = connected();
  const values = Array(MOST_REPLAYED / 10).fill({ kind: 'number', text: '1' });
  emit(Array(100).fill({ type: 'console', level: 'log', depth: 0, values }));
  expect(listen().length).toBeLessThanOrEqual(20);
});
