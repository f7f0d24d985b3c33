import type { WrittenAction } from '../../protocol/loneModels';
import { fact, type Fact } from '../../protocol/sentences/fact';
import { format } from './format';

type Action = Record<string, unknown> & { type: string };

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : format(error));

/** JavaScript, so that `{ id: 1 }` and callbacks work as well as JSON. */
const readValue = (text: string): unknown =>
  text.trim() === '' ? undefined : new Function(`return (${text}\n)`)();

function readAction(written: WrittenAction): { action: Action } | { fault: Fact } {
  let faultId: 'models.badPayload' | 'models.badOthers' = 'models.badPayload';
  try {
    const payload = readValue(written.payload);
    faultId = 'models.badOthers';
    const others = readValue(written.others) ?? {};
    if (typeof others !== 'object') return { fault: fact('models.othersNotObject') };
    return { action: { ...others, type: written.type, ...(payload !== undefined && { payload }) } };
  } catch (error) {
    return { fault: fact(faultId, { reason: reasonOf(error) }) };
  }
}

let latestTurn = 0;

/** Dispatches what the form holds. It reports what comes of that, until another action is dispatched this way. */
export function dispatchWritten(
  written: WrittenAction,
  dispatch: (action: Action) => unknown,
  onResult: (text: Fact, isFault: boolean) => void,
): void {
  const turn = ++latestTurn;
  const report = (text: Fact, isFault = false): void => {
    if (turn === latestTurn) onResult(text, isFault);
  };
  const read = readAction(written);
  if ('fault' in read) return report(read.fault, true);

  const { type } = written;
  const fail = (error: unknown): void =>
    report(fact('models.failed', { type, reason: reasonOf(error) }), true);
  const finish = (value: unknown): void =>
    report(
      value === undefined
        ? fact('models.finished', { type })
        : fact('models.finishedWith', { type, result: format(value) }),
    );
  report(fact('models.dispatched', { type }));
  try {
    const result = dispatch(read.action);
    // An effect's error has already reached onError.
    if (result instanceof Promise) void result.then(finish, fail);
  } catch (error) {
    fail(error);
    // A reducer's is left to surface, with its line.
    throw error;
  }
}
