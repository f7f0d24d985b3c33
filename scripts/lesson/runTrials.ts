import type { BareFrame } from '../../tests/support/bareFrame';
import type { Photograph, Trial, TrialResult } from './trial';

/** Shares the trials among the frames, and gives a promise of each one's result, in the trials' order. */
export function runTrials(
  trials: Trial[],
  frames: Promise<BareFrame>[],
  photographer?: (trial: Trial, frame: BareFrame) => Photograph,
): Promise<TrialResult>[] {
  const free = [...frames];
  const waiting: ((frame: Promise<BareFrame>) => void)[] = [];

  async function runWhenFree(trial: Trial): Promise<TrialResult> {
    const taken = free.shift() ?? new Promise<BareFrame>((resolve) => waiting.push(resolve));
    try {
      const frame = await taken;
      return await trial.run(frame, photographer?.(trial, frame));
    } catch (error) {
      return { faults: [`It could not be run: ${(error as Error).message}`], transcripts: [] };
    } finally {
      waiting.shift()?.(taken);
    }
  }

  return trials.map(runWhenFree);
}
