import type { CSSProperties, ReactNode } from 'react';
import type { MapLayout } from '../../../protocol/course/map';
import styles from './AreaCard.module.css';
import { areaHue } from './areaHue';

interface Props {
  area: { id: string; label: string };
  description: string | undefined;
  index: number;
  layout: MapLayout;
  children: ReactNode;
}

export function AreaCard({ area, description, index, layout, children }: Props): ReactNode {
  const [wide, narrow] = [layout.wide.corners[area.id], layout.narrow.corners[area.id]];
  const style = {
    '--hue': areaHue(index),
    '--wide-x': wide?.x,
    '--wide-y': wide?.y,
    '--narrow-x': narrow?.x,
    '--narrow-y': narrow?.y,
  };
  return (
    <div className={styles.card} style={style as CSSProperties} data-area={area.id}>
      <h3 className={styles.title} title={description}>
        <span className={styles.number} aria-hidden="true">
          {index + 1}
        </span>
        <span className={styles.name}>{area.label}</span>
      </h3>
      {description && <p className={styles.description}>{description}</p>}
      <ol className={styles.lessons}>{children}</ol>
    </div>
  );
}
