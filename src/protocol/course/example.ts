import type { Program } from '../program';

export const PANELS = ['console', 'actions', 'state', 'effects', 'network', 'flow'] as const;
export type Panel = (typeof PANELS)[number];

/** A sandbox as a lesson declares it. The build writes it; the page shows it. */
export interface Example extends Program {
  /** `lesson/name`. Saved edits are kept under it, so it does not depend on wording or position. */
  id: string;
  title?: string;
  /** The file whose tab is open at first. Tabs follow the order of `files`. */
  open: string;
  /** The panel that is open at first. */
  panel?: Panel;
  /** Where the preview's address bar starts. */
  address?: string;
  /** The frame's scripts that it needs, so that the page can fetch them without reading the code. */
  assets?: string[];
  /** What the build saw in the code, so that the page can reserve room before anything runs. */
  shows: {
    preview: boolean;
    addressBar: boolean;
    store: boolean;
    consoleRows: number;
    /** How many tests it runs. */
    tests?: number;
    /** Rows that their results take up before any edit, where failures add to them. */
    testRows?: number;
    /** Lines of errors and diagnoses that it is sure to start with. */
    messageLines?: number;
  };
}
