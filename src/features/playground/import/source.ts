import type { LimitBreach } from '../../../protocol/files/checkLimits';

/** A file that was dropped, picked or found in a zip. Nothing is read until it is wanted. */
export interface Source {
  path: string;
  /** Hands over the bytes in pieces, and stops reading once `take` returns false. */
  read(take: (piece: Uint8Array) => boolean): Promise<void>;
}

export type ImportFault =
  | { reason: 'limit'; breach: LimitBreach }
  | {
      reason: 'damaged-zip' | 'locked-zip' | 'other-archive' | 'unreadable' | 'path' | 'twice';
      path: string;
    };

export class ImportRefused extends Error {
  constructor(readonly fault: ImportFault) {
    super(fault.reason);
  }
}

export const fileSource = (file: Blob, path: string): Source => ({
  path,
  async read(take) {
    const reader = file.stream().getReader();
    try {
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        if (!take(piece.value)) return await reader.cancel();
      }
    } catch {
      throw new ImportRefused({ reason: 'unreadable', path });
    }
  },
});
