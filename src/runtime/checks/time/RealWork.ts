import type { Run } from '../../run';

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];
const FILE_READS = ['readAsArrayBuffer', 'readAsBinaryString', 'readAsDataURL', 'readAsText'];
/** Only for work that itself waits on virtual time, such as reading a stream that a timer fills. */
const PATIENCE_MS = 3_000;

/** For this run, passes each result of a method through `after`. */
function patch<Owner extends object>(
  run: Run,
  owner: Owner,
  name: string,
  after: (result: unknown, self: Owner) => unknown,
): void {
  const method = Reflect.get(owner, name) as ((...args: unknown[]) => unknown) | undefined;
  if (!method) return;
  Reflect.set(owner, name, function (this: Owner, ...args: unknown[]) {
    return after(method.apply(this, args), this);
  });
  run.onEnd(() => Reflect.set(owner, name, method));
}

/** What the browser does for a program outside its timers. Virtual time waits for it. */
export class RealWork {
  /** How many pieces of work have begun. */
  started = 0;
  private readonly pending = new Set<Promise<unknown>>();
  private readonly setTimeout = window.setTimeout.bind(window);
  private readonly clearTimeout = window.clearTimeout.bind(window);

  constructor(private readonly run: Run) {
    for (const owner of [Response, Request, Blob]) {
      for (const name of BODY_READERS)
        patch(run, owner.prototype, name, (result) => this.hold(result as Promise<unknown>));
    }
    for (const name of FILE_READS) {
      patch(run, FileReader.prototype, name, (_, reader) => {
        void this.hold(new Promise((resolve) => reader.addEventListener('loadend', resolve)));
      });
    }
    this.deliverMessagesInOrder();
  }

  /** Waits for what is under way, and says whether there was anything. */
  async finished(): Promise<boolean> {
    const { run, pending } = this;
    if (run.isLoading) {
      await run.whenLoaded();
      return true;
    }
    if (pending.size === 0) return false;
    await new Promise<void>((resolve) => {
      const timer = this.setTimeout(() => resolve(pending.clear()), PATIENCE_MS);
      void Promise.allSettled(pending).then(() => resolve(this.clearTimeout(timer)));
    });
    return true;
  }

  /** The program gets a new promise, so that a rejection which it ignores still counts as unhandled. */
  private hold(work: Promise<unknown>): Promise<unknown> {
    this.started++;
    this.pending.add(work);
    return work.finally(() => this.pending.delete(work));
  }

  /** React schedules its work on a channel. Browsers keep no order between channels, so it joins the clock's. */
  private deliverMessagesInOrder(): void {
    const join = (from: MessagePort, to: MessagePort): void => {
      const post = from.postMessage.bind(from) as (...args: unknown[]) => void;
      from.postMessage = (message: unknown, ...transfer: unknown[]): void => {
        if (!to.onmessage || transfer.length > 0) return post(message, ...transfer);
        const event = new MessageEvent('message', { data: structuredClone(message) });
        this.started++;
        void this.run.nextTask(() => to.dispatchEvent(event));
      };
    };
    const construct = (Base: typeof MessageChannel): MessageChannel => {
      const channel = new Base();
      join(channel.port1, channel.port2);
      join(channel.port2, channel.port1);
      return channel;
    };
    this.run.setGlobal('MessageChannel', new Proxy(MessageChannel, { construct }));
  }
}
