import { LIMITS } from '../../../protocol/limits';
import type { EventOf, RunEvent } from '../../../protocol/messages';
import { Store } from '../../../kit/state/Store';

export type Row = EventOf<'console'>;

/** Rows come in blocks that never change once full, so a new row draws one block again and not 5,000 rows. */
export interface Block {
  /** The position of its first row among all that the run has logged. */
  start: number;
  rows: Row[];
}

export interface ConsoleState {
  /** Changes when the console is emptied. */
  generation: number;
  blocks: Block[];
  count: number;
  dropped: number;
  /** The most rows that it has ever held. The console keeps that room, so it does not jump at each run. */
  tallest: number;
}

export const BLOCK_ROWS = 100;
/** Under a flood, each draw is followed by a rest that grows with its size, so that typing stays possible. */
const REST_MS = { least: 200, perRow: 0.3 };

/** The last rows that a run logged. */
export class ConsoleLog extends Store<ConsoleState> {
  private rows: Row[] = [];
  /** How many rows came before `rows`. */
  private dropped = 0;
  private generation = 0;
  private failed = false;
  private restMs = REST_MS.least;
  private timer?: ReturnType<typeof setTimeout>;

  constructor() {
    super({ generation: 0, blocks: [], count: 0, dropped: 0, tallest: 0 });
  }

  readonly receive = (events: RunEvent[]): void => {
    let changed = false;
    let settled = false;
    for (const event of events) {
      if (event.type === 'console') this.rows.push(event);
      else if (event.type === 'console-dropped') this.dropped += event.count;
      else if (event.type === 'started' || event.type === 'console-cleared') this.clear();
      else {
        // The rows must be there when the status changes, which an error that repeats does only once.
        settled ||= event.type === 'ready' || (event.type === 'problem' && !this.failed);
        this.failed ||= event.type === 'problem';
        continue;
      }
      changed = true;
    }
    const excess = this.rows.length - LIMITS.consoleRows;
    if (excess > 0) this.dropped += this.rows.splice(0, excess).length;

    if (settled || (changed && this.rows.length <= BLOCK_ROWS)) this.publish();
    else if (changed) this.timer ??= setTimeout(() => this.publish(), this.restMs);
  };

  private clear(): void {
    this.rows = [];
    this.dropped = 0;
    this.failed = false;
    this.generation++;
  }

  private publish(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { rows, dropped, generation } = this;
    const known = new Map(this.state.blocks.map((block) => [block.start, block]));
    const blocks: Block[] = [];
    for (let index = 0; index < rows.length;) {
      const start = dropped + index;
      const slice = rows.slice(index, index + BLOCK_ROWS - (start % BLOCK_ROWS));
      const block = known.get(start);
      const same = block?.rows.length === slice.length && block.rows[0] === slice[0];
      blocks.push(same ? block : { start, rows: slice });
      index += slice.length;
    }
    const drawn = blocks.filter((block) => block !== known.get(block.start)).length * BLOCK_ROWS;
    this.restMs = Math.max(REST_MS.least, drawn * REST_MS.perRow);
    this.set({
      generation,
      blocks,
      dropped,
      count: rows.length,
      tallest: Math.max(this.state.tallest, rows.length),
    });
  }
}
