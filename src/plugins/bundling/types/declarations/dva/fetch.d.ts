declare const fetch: typeof globalThis.fetch;
export default fetch;
