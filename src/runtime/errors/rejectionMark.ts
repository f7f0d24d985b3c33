const NativePromise = Promise;
const waiting = new Map<unknown, () => void>();

/** Call it before any other listener is added, so that none sees a mark. */
export function hideRejectionMarks(): void {
  const onRejection = (event: PromiseRejectionEvent): void => {
    const resolve = waiting.get(event.promise);
    if (!resolve) return;
    waiting.delete(event.promise);
    event.preventDefault();
    event.stopImmediatePropagation();
    resolve();
  };
  addEventListener('unhandledrejection', onRejection, { capture: true });
}

/** Browsers report unhandled rejections when they see fit, but in order: once ours is reported, so are all before it. */
export const whenRejectionsReported = (): Promise<void> =>
  new NativePromise((resolve) => waiting.set(new NativePromise((_, reject) => reject()), resolve));
