import { translate } from '@docusaurus/Translate';
import { checkForNewBuild } from '../../../../kit/site/newBuild';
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
      worker = undefined;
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

async function start(): Promise<Worker> {
  const declarations = new Uint8Array(await (await fetchAsset('declarations')).arrayBuffer());
  const started = new Worker(assetUrl('worker'));
  await exchange(started, { declarations });
  return started;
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
    if (!getPlace()) return undefined;
    worker ??= await start();
    const place = getPlace();
    return place && ((await exchange(worker, { topic, place })) as Answers[T]);
  });
  queue = answer.catch(() => undefined);
  return answer;
}
