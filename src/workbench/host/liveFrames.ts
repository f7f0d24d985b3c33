import { LIMITS } from '../../protocol/limits';

export interface LiveFrame {
  /** Pixels between its sandbox and the viewport; 0 when it is in view. */
  distance(): number;
  suspend(): void;
}

const live = new Set<LiveFrame>();

/** Counts a frame as live, and suspends those furthest out of view to make room. One in view is never suspended. */
export function admitFrame(frame: LiveFrame): void {
  if (live.has(frame)) return;
  const furthestFirst = [...live]
    .map((other) => ({ other, distance: other.distance() }))
    .filter(({ distance }) => distance > 0)
    .sort((a, b) => b.distance - a.distance);
  live.add(frame);
  for (const { other } of furthestFirst.slice(0, Math.max(0, live.size - LIMITS.liveFrames))) {
    live.delete(other);
    other.suspend();
  }
}

export function releaseFrame(frame: LiveFrame): void {
  live.delete(frame);
}
