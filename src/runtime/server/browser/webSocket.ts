import { fact, type Fact, type Words } from '../../../protocol/sentences/fact';
import { factException } from '../../errors/factError';
import { isOwnAddress, outsideReason, resolveAddress, shortAddress } from '../core/addresses';
import type { OpenSocket, PracticeServer } from '../core/PracticeServer';
import type { Connection, NetworkEvent } from '../core/types';
import { serverInEnglish, tell } from '../core/words';
import { addHandlerProperties } from './handlerProperties';

const STATES = { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 } as const;
const CONNECT_DELAY = 50;
const ABNORMAL_CLOSURE = 1006;

type Step = Extract<NetworkEvent, { type: 'socket' }>['step'];

export function createWebSocket(server: PracticeServer) {
  class WebSocket extends EventTarget {
    readyState: number = STATES.CONNECTING;
    binaryType: BinaryType = 'blob';
    readonly url: string;
    readonly protocol = '';
    readonly extensions = '';
    readonly bufferedAmount = 0;

    readonly #id = server.nextId();
    readonly #address: URL;
    readonly #messageListeners: ((text: string) => void)[] = [];
    readonly #cleanups: (() => void)[] = [];

    constructor(url: string | URL) {
      super();
      this.#address = resolveAddress(url);
      this.url = this.#address.href.replace(/^http/, 'ws');
      addHandlerProperties(this, ['open', 'message', 'error', 'close']);
      this.#report('connecting');
      this.#after(server.conditions.delay ?? CONNECT_DELAY, () => this.#connect());
    }

    send(data: unknown): void {
      if (this.readyState === STATES.CONNECTING) {
        throw factException(fact('socket.stillConnecting'), serverInEnglish, 'InvalidStateError');
      }
      if (this.readyState !== STATES.OPEN) return;
      const text = String(data);
      this.#report('sent', text);
      setTimeout(() => this.#messageListeners.forEach((listener) => listener(text)));
    }

    close(code = 1000, reason = ''): void {
      if (this.readyState >= STATES.CLOSING) return;
      this.readyState = STATES.CLOSING;
      this.#report('closed', reason || fact('socket.closed'));
      setTimeout(() => this.#finish(code, reason));
    }

    #connect(): void {
      if (this.readyState !== STATES.CONNECTING) return;
      const { pathname: path, searchParams: query } = this.#address;
      const handler = server.socketHandlers.get(path);
      if (!isOwnAddress(this.#address)) return this.#refuse(outsideReason(this.#address));
      if (!handler)
        return this.#refuse(fact('socket.unknownPath', { paths: [...server.socketHandlers.keys()] }));
      if (server.conditions.offline) return this.#drop(fact('server.offline'));

      const send: Connection['send'] = (message) => {
        const data = typeof message === 'string' ? message : JSON.stringify(message);
        this.#after(0, () => this.#deliver(data));
      };
      const socket: OpenSocket = { path, push: send, drop: (reason) => this.#drop(reason) };
      server.openSockets.add(socket);
      this.#cleanups.push(() => server.openSockets.delete(socket));
      this.readyState = STATES.OPEN;
      handler({
        query,
        send,
        close: (code, reason) => this.#after(0, () => this.close(code, reason)),
        onMessage: (listener) => this.#messageListeners.push(listener),
        onClose: (listener) => this.#cleanups.push(listener),
        after: (milliseconds, task) => this.#after(milliseconds, task),
        every: (milliseconds, task) => {
          const timer = setInterval(task, milliseconds);
          this.#cleanups.push(() => clearInterval(timer));
        },
      });
      this.#report('open');
      this.dispatchEvent(new Event('open'));
    }

    #deliver(data: string): void {
      if (this.readyState !== STATES.OPEN) return;
      this.#report('received', data);
      this.dispatchEvent(new MessageEvent('message', { data }));
    }

    /** Browsers log a connection that could not be made, since the `error` event says nothing. */
    #refuse(reason: Fact): void {
      tell('error', fact('socket.refused', { url: this.url, reason }));
      this.#drop(reason);
    }

    #drop(reason: Fact): void {
      if (this.readyState >= STATES.CLOSING) return;
      this.readyState = STATES.CLOSED;
      this.#report('closed', reason);
      this.dispatchEvent(new Event('error'));
      this.#finish(ABNORMAL_CLOSURE, serverInEnglish(reason));
    }

    #finish(code: number, reason: string): void {
      this.readyState = STATES.CLOSED;
      for (const cleanup of this.#cleanups.splice(0)) cleanup();
      this.dispatchEvent(
        Object.assign(new Event('close'), { code, reason, wasClean: code !== ABNORMAL_CLOSURE }),
      );
    }

    #after(milliseconds: number, task: () => void): void {
      setTimeout(() => this.readyState < STATES.CLOSING && task(), milliseconds);
    }

    #report(step: Step, data?: Words): void {
      const url = shortAddress(this.#address);
      server.report({ type: 'socket', id: this.#id, at: performance.now(), url, step, data });
    }
  }
  Object.assign(WebSocket.prototype, STATES);
  return Object.assign(WebSocket, STATES);
}
