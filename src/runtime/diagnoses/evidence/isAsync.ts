export const isAsync = (fn: unknown): boolean => /^\[object Async/.test(Object.prototype.toString.call(fn));
