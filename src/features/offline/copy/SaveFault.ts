export type FaultKind =
  'insecure' | 'unsupported' | 'development' | 'refused' | 'connection' | 'missing' | 'changed' | 'full';

/** Why the site was not saved. `detail` is the file, or the browser's own words. */
export class SaveFault extends Error {
  constructor(
    readonly kind: FaultKind,
    readonly detail = '',
  ) {
    super(`${kind} ${detail}`);
  }

  static from(error: unknown): SaveFault {
    if (error instanceof SaveFault) return error;
    if (error instanceof Error && error.name === 'QuotaExceededError') return new SaveFault('full');
    return new SaveFault('refused', error instanceof Error ? error.message : String(error));
  }
}
