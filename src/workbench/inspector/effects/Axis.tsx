import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { formatDuration } from '../parts/format';
import { ToolButton } from '../../../kit/controls/ToolButton';
import styles from './effects.module.css';
import { PAUSE_WIDTH, type Scale } from './scale';

const MOST_ZOOM = 16;

interface Props {
  scale: Scale;
  zoom: number;
  onZoom(zoom: number): void;
  onClear(): void;
}

export function Axis({ scale, zoom, onZoom, onClear }: Props): ReactNode {
  const pause = translate({ id: 'inspector.effects.pause', message: 'A pause, left out' });
  return (
    <div className={styles.axis}>
      <div className={styles.label}>
        <ToolButton
          look="small"
          icon="minus"
          label={translate({ id: 'inspector.effects.zoomOut', message: 'Zoom out' })}
          disabled={zoom <= 1}
          onClick={() => onZoom(zoom / 2)}
        />
        <ToolButton
          look="small"
          icon="add"
          label={translate({ id: 'inspector.effects.zoomIn', message: 'Zoom in' })}
          disabled={zoom >= MOST_ZOOM}
          onClick={() => onZoom(zoom * 2)}
        />
        <ToolButton
          look="small"
          icon="delete"
          label={translate({ id: 'inspector.effects.clear', message: 'Clear the timeline' })}
          onClick={onClear}
        />
      </div>
      <div className={styles.track} aria-hidden>
        {scale.ticks.map(({ x, ms }, index) => (
          <span key={index} className={styles.tick} style={{ left: x }}>
            {ms === 0 ? 0 : formatDuration(ms)}
          </span>
        ))}
        {scale.pauses.map(({ left, ms }, index) => (
          <span key={index} className={styles.pause} style={{ left, width: PAUSE_WIDTH }} title={pause}>
            {formatDuration(Math.round(ms / 1000) * 1000)}
          </span>
        ))}
      </div>
    </div>
  );
}
