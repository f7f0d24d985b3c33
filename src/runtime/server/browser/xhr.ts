import { fact } from '../../../protocol/sentences/fact';
import { factException } from '../../errors/factError';
import { isOwnAddress, resolveAddress } from '../core/addresses';
import { NetworkFailure, statusTextOf } from '../core/failures';
import type { PracticeServer } from '../core/PracticeServer';
import type { Reply } from '../core/types';
import { serverInEnglish } from '../core/words';
import { addHandlerProperties } from './handlerProperties';
import { describeRequest } from './outgoing';

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 } as const;
const PROGRESS_EVENTS = ['loadstart', 'progress', 'load', 'error', 'abort', 'timeout', 'loadend'];

function convert({ body, headers }: Reply, type: XMLHttpRequestResponseType): unknown {
  if (type === 'blob') return new Blob([body], { type: headers['content-type'] });
  if (type === 'arraybuffer') return new TextEncoder().encode(body).buffer;
  if (type === 'document') return new DOMParser().parseFromString(body, 'text/html');
  if (type !== 'json') return body;
  try {
    return JSON.parse(body);
  } catch {
    return null;
  }
}

function fire(target: EventTarget, types: string[], loaded = 0, details = {}): void {
  for (const type of types) {
    const progress = { lengthComputable: loaded > 0, loaded, total: loaded };
    target.dispatchEvent(Object.assign(new Event(type), progress, details));
  }
}

export function createXMLHttpRequest(server: Pick<PracticeServer, 'exchange'>) {
  class XMLHttpRequest extends EventTarget {
    readyState: number = STATES.UNSENT;
    status = 0;
    statusText = '';
    response: unknown = '';
    responseText = '';
    responseURL = '';
    responseType: XMLHttpRequestResponseType = '';
    timeout = 0;
    withCredentials = false;
    readonly upload = new EventTarget();

    #target?: { method: string; url: URL; headers: Headers };
    #reply?: Reply;
    #underWay?: AbortController;

    constructor() {
      super();
      addHandlerProperties(this, ['readystatechange', ...PROGRESS_EVENTS]);
      addHandlerProperties(this.upload, PROGRESS_EVENTS);
    }

    open(method: string, url: string | URL, isAsync = true): void {
      if (!isAsync)
        throw factException(fact('server.onlyAsynchronous'), serverInEnglish, 'NotSupportedError');
      this.#stop();
      this.#target = { method, url: resolveAddress(url), headers: new Headers() };
      this.#reply = undefined;
      Object.assign(this, { status: 0, statusText: '', response: '', responseText: '', responseURL: '' });
      this.#enter(STATES.OPENED);
    }

    setRequestHeader(name: string, value: string): void {
      this.#opened().headers.append(name, value);
    }

    send(given: XMLHttpRequestBodyInit | null = null): void {
      const { method, url, headers } = this.#opened();
      const body = /^(get|head)$/i.test(method) ? null : given;
      const outgoing = describeRequest(new Request(url, { method, headers, body }), body);
      const controller = (this.#underWay = new AbortController());
      const timeOut = (): void => this.#fail('timeout', new DOMException('Timed out', 'TimeoutError'));
      if (this.timeout > 0) setTimeout(() => this.#underWay === controller && timeOut(), this.timeout);

      server.exchange({ ...outgoing, via: 'xhr', signal: controller.signal }).then(
        (reply) => {
          if (this.#underWay !== controller) return;
          if (body)
            fire(
              this.upload,
              ['loadstart', 'progress', 'load', 'loadend'],
              serverInEnglish(outgoing.bodyText ?? '').length,
            );
          this.#receive(reply, url);
        },
        (error: unknown) => this.#underWay === controller && this.#fail('error', error),
      );
      fire(this, ['loadstart']);
    }

    abort(): void {
      if (this.#underWay) this.#fail('abort');
      if (this.readyState === STATES.DONE) this.readyState = STATES.UNSENT;
    }

    getResponseHeader(name: string): string | null {
      return this.#reply?.headers[name.toLowerCase()] ?? null;
    }

    getAllResponseHeaders(): string {
      return Object.entries(this.#reply?.headers ?? {})
        .map(([name, value]) => `${name}: ${value}\r\n`)
        .join('');
    }

    /** Every answer is UTF-8, so there is nothing to override. */
    overrideMimeType(): void {}

    #opened() {
      if (this.#target && this.readyState === STATES.OPENED && !this.#underWay) return this.#target;
      throw new DOMException("The object's state must be OPENED.", 'InvalidStateError');
    }

    #enter(state: number): void {
      this.readyState = state;
      this.dispatchEvent(new Event('readystatechange'));
    }

    #stop(reason?: unknown): void {
      this.#underWay?.abort(reason);
      this.#underWay = undefined;
    }

    #receive(reply: Reply, url: URL): void {
      this.#underWay = undefined;
      this.#reply = reply;
      Object.assign(this, {
        status: reply.status,
        statusText: statusTextOf(reply.status),
        responseURL: url.href,
      });
      this.#enter(STATES.HEADERS_RECEIVED);
      Object.assign(this, { responseText: reply.body, response: convert(reply, this.responseType) });
      this.#enter(STATES.LOADING);
      fire(this, ['progress'], reply.body.length);
      this.#enter(STATES.DONE);
      fire(this, ['load', 'loadend'], reply.body.length);
    }

    #fail(type: 'error' | 'abort' | 'timeout', cause?: unknown): void {
      this.#stop(cause);
      this.#enter(STATES.DONE);
      // axios takes an event's message for its own. Code compares it with "Network Error", so only an
      // address that can never work is explained there.
      const isOutside = cause instanceof NetworkFailure && this.#target && !isOwnAddress(this.#target.url);
      fire(this, [type, 'loadend'], 0, isOutside ? { message: `Network Error: ${cause.message}` } : {});
    }
  }
  Object.assign(XMLHttpRequest.prototype, STATES);
  return Object.assign(XMLHttpRequest, STATES);
}
