const BOOKKEEPING = /^@@(redux\/|dva\/|DVA_LOADING\/)|\/@@(start|end|CANCEL_EFFECTS)$/;

export const isBookkeeping = (type: string): boolean => BOOKKEEPING.test(type);

/** A type may be a symbol, or by mistake an object that cannot be made into text. */
export function typeAsText(type: unknown): string {
  try {
    return String(type);
  } catch {
    return '[object]';
  }
}
