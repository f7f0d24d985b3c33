import type { Program } from '../../../protocol/program';
import type { LimitBreach } from '../../../protocol/files/checkLimits';

/** What a share link carries. */
export interface SharedProgram extends Program {
  /** Where the preview's address bar starts. */
  address?: string;
  /** The file whose tab is open. */
  open?: string;
}

export type LinkFault =
  | { reason: 'damaged' }
  | { reason: 'version'; version: string }
  | { reason: 'stack'; stack: string }
  | { reason: 'shape' }
  | { reason: 'path'; path: string }
  | { reason: 'limit'; breach: LimitBreach };

export type DecodedLink = { program: SharedProgram; fault?: never } | { fault: LinkFault; program?: never };

export const LINK_VERSION = '1';
