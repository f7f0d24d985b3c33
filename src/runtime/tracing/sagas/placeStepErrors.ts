import type { SourceLocation } from '../../../protocol/location';
import type { Tracer } from '../Tracer';
import type { TracedRun } from '../types';

const dispatchesBehind = ({ startedBy, trigger }: TracedRun): (SourceLocation | undefined)[] =>
  startedBy ? dispatchesBehind(startedBy.run) : [trigger?.location];

/** Gives an error from a library or the browser, as `call(response.json)` causes, the line of its `yield`. */
export function placeStepErrors(tracer: Tracer): void {
  const { run } = tracer;
  const placed = new WeakSet<object>();
  tracer.observe({
    stepEnded({ outcome, location, run: owner }, error) {
      if (outcome !== 'failed' || !location || Object(error) !== error || placed.has(error as object)) return;
      placed.add(error as object);
      // An error that is made as the step starts has in its stack the line that set the saga going.
      const [own, ...outer] = [run.locate(error), run.locate(), ...dispatchesBehind(owner)].map((each) =>
        JSON.stringify(each),
      );
      if (!own || outer.includes(own)) run.blame(error, location);
    },
  });
}
