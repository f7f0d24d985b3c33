// Captured before any program runs, so that a program's changes and a run's clean-up do not reach the runtime.

export const now: () => number = performance.now.bind(performance);

const channel = new MessageChannel();
const wake = channel.port2.postMessage.bind(channel.port2);
const deferred = new Map<number, () => void>();
let lastId = 0;

channel.port1.onmessage = ({ data: id }: MessageEvent<number>) => {
  const callback = deferred.get(id);
  deferred.delete(id);
  callback?.();
};

/** Calls back in a macrotask of its own. Unlike a timer, this is not slowed in a hidden frame. */
export function defer(callback: () => void): void {
  deferred.set(++lastId, callback);
  wake(lastId);
}

export const nextTask = (task?: () => void): Promise<void> =>
  new Promise((resolve) =>
    defer(() => {
      resolve();
      task?.();
    }),
  );
