import type { ReactNode } from 'react';
import type { PanelProps } from '../panelProps';
import { EffectsView } from './EffectsView';

/** Ids start again with each run of the program, so what the reader chose and opened does too. */
export function EffectsPanel(props: PanelProps): ReactNode {
  return <EffectsView key={props.inspector.generation} {...props} />;
}
