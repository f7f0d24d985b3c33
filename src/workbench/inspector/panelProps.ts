import type { SourceLocation } from '../../protocol/location';
import type { Inspector } from './Inspector';

/** Shows a line of the program in the editor. */
export type Reveal = (location: SourceLocation) => void;

export interface PanelProps {
  inspector: Inspector;
  onReveal: Reveal;
}
