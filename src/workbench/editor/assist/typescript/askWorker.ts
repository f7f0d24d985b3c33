import { translate } from '@docusaurus/Translate';
import { checkForNewBuild } from '../../../../kit/site/newBuild';
import { stackOf, type StackId } from '../../../../protocol/stacks/list';
import { assetUrl, fetchAsset } from '../typeAssets';
import type {
  Answers,
  Place,
  Topic,
  WorkerReply,
  WorkerRequest,
} from '../../../../analysis/typescript/questions';

/** A type can be written that takes for ever to check. Its worker is ended, and the next question gets a new one. */
const PATIENCE_MS = 60_000;

let worker: Worker | undefined;
/** The stack whose declarations the worker holds. */
let loaded: StackId | undefined;
let queue: Promise<unknown> = Promise.resolve();

function exchange(target: Worker, request: WorkerRequest): Promise<Answers[Topic]> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => fail(translate({ id: 'assist.types.tooSlow', message: 'TypeScript took too long.' })),
      PATIENCE_MS,
    );
    function fail(reason: string): void {
      clearTimeout(timer);
      target.terminate();
      worker = loaded = undefined;
      reject(new Error(reason));
    }
    target.onerror = () => {
      void checkForNewBuild();
      fail(translate({ id: 'assist.types.notLoaded', message: 'TypeScript did not load.' }));
    };
    target.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
      clearTimeout(timer);
      if ('error' in data) fail(data.error);
      else resolve(data.answer);
    };
    target.postMessage(request);
  });
}

async function workerFor(stack: StackId): Promise<Worker> {
  if (worker && loaded === stack) return worker;
  const declarations = new Uint8Array(await (await fetchAsset(`declarations.${stack}`)).arrayBuffer());
  const target = (worker ??= new Worker(assetUrl('worker')));
  await exchange(target, { declarations });
  loaded = stack;
  return target;
}

/**
 * Asks the page's one TypeScript worker, which the first question fetches. Questions go one at a time, and
 * `getPlace` is called when this one's turn comes: it returns nothing if the answer is no longer wanted.
 */
export function askWorker<T extends Topic>(
  topic: T,
  getPlace: () => Place | undefined,
): Promise<Answers[T] | undefined> {
  const answer = queue.then(async () => {
    const asked = getPlace();
    if (!asked) return undefined;
    const target = await workerFor(stackOf(asked.program).id);
    const place = getPlace();
    return place && ((await exchange(target, { topic, place })) as Answers[T]);
  });
  queue = answer.catch(() => undefined);
  return answer;
}
