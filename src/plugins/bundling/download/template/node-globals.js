// Libraries from webpack's day expect these two of Node's globals.
globalThis.global ??= globalThis;
globalThis.process ??= { env: { NODE_ENV: import.meta.env.MODE }, browser: true };
