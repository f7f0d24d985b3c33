type Compare = (a: unknown, b: unknown) => number;

/** Chrome has these from 110. Windows 7 and 8 stop at 109. */
const ARRAY_METHODS = {
  toSorted(this: unknown[], compare?: Compare): unknown[] {
    return Array.from(this).sort(compare);
  },
  toReversed(this: unknown[]): unknown[] {
    return Array.from(this).reverse();
  },
  toSpliced(this: unknown[], ...change: [start: number, count: number]): unknown[] {
    const copy = Array.from(this);
    copy.splice(...change);
    return copy;
  },
  with(this: unknown[], index: number, value: unknown): unknown[] {
    const copy = Array.from(this);
    const whole = Math.trunc(index) || 0;
    const at = whole < 0 ? copy.length + whole : whole;
    if (!(at in copy)) throw new RangeError(String(index));
    copy[at] = value;
    return copy;
  },
};

/** Safari has this from 17. */
const RESPONSE_STATICS = {
  json(data: unknown, init: ResponseInit = {}): Response {
    const headers = new Headers(init.headers);
    if (!headers.has('content-type')) headers.set('content-type', 'application/json');
    return new Response(JSON.stringify(data), { ...init, headers });
  },
};

function supply(owner: object, methods: object): void {
  for (const [name, value] of Object.entries(methods)) {
    if (!(name in owner)) Object.defineProperty(owner, name, { value, configurable: true, writable: true });
  }
}

/** Gives a program what the lessons use and one of the supported browsers lacks. */
export function supplyNewerApis(): void {
  supply(Array.prototype, ARRAY_METHODS);
  supply(Response, RESPONSE_STATICS);
}
