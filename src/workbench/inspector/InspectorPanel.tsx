import Translate from '@docusaurus/Translate';
import { type ReactNode, useEffect } from 'react';
import type { Panel } from '../../protocol/course/example';
import type { RunFeed } from '../../protocol/messages';
import { ActionsPanel } from './actions/ActionsPanel';
import { EffectsPanel } from './effects/EffectsPanel';
import { FlowPanel } from './flow/FlowPanel';
import { NetworkPanel } from './network/NetworkPanel';
import type { Reveal } from './panelProps';
import styles from './parts/parts.module.css';
import { ReturnToNow } from './state/ReturnToNow';
import { StatePanel } from './state/StatePanel';
import { useInspector } from './useInspector';

const PANEL_COMPONENTS = {
  actions: ActionsPanel,
  state: StatePanel,
  effects: EffectsPanel,
  network: NetworkPanel,
  flow: FlowPanel,
};

interface Props {
  feed: RunFeed;
  panel: Exclude<Panel, 'console'>;
  onReveal: Reveal;
}

/** One of the inspector's panels. It fills its parent, which must have a height. */
export function InspectorPanel({ feed, panel, onReveal }: Props): ReactNode {
  const inspector = useInspector(feed);
  const isInThePast = inspector.travelledTo !== null;
  const Current = PANEL_COMPONENTS[panel];
  // With the inspector out of sight, nothing would say that the preview shows the past.
  useEffect(() => () => inspector.travel(null), [inspector]);

  return (
    <div className={styles.root} data-inspector={panel} data-travelling={isInThePast || undefined}>
      {isInThePast && panel !== 'state' && (
        <div className={styles.pastNotice}>
          <Translate id="inspector.past">The preview shows an earlier moment.</Translate>
          <ReturnToNow inspector={inspector} />
        </div>
      )}
      <Current inspector={inspector} onReveal={onReveal} />
    </div>
  );
}
