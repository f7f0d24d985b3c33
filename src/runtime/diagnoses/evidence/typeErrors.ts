import type { SourceLocation } from '../../../protocol/location';
import type { Watch } from '../diagnosis';

/** Tells the line of each `TypeError` that was not handled, or that ended an effect. */
export function watchTypeErrors(
  { run, tracing }: Pick<Watch<string>, 'run' | 'tracing'>,
  listener: (location: SourceLocation) => void,
): void {
  run.observe((event) => {
    if (event.type !== 'problem' || typeof event.message !== 'string') return;
    if (event.location && event.message.includes('TypeError')) listener(event.location);
  });
  tracing.observe({
    runEnded({ outcome }, error) {
      const location = outcome === 'failed' && error instanceof TypeError && run.locate(error);
      if (location) listener(location);
    },
  });
}
