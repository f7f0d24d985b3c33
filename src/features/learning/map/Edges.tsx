import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Arrangement } from '../../../protocol/course/map';
import { useLessons } from '../../../kit/site/useLessons';
import { areaHue } from './areaHue';
import styles from './KnowledgeMap.module.css';
import type { Spotlight } from './spotlight';

interface Props {
  arrangement: Arrangement;
  className: string | undefined;
  spotlight: Spotlight | undefined;
}

export function Edges({ arrangement: { width, height, edges }, className, spotlight }: Props): ReactNode {
  const { areas, lessons } = useLessons();
  const areaOf = new Map(lessons.map(({ id, area }) => [id, area]));
  const lit = edges.filter((edge) => spotlight?.onEdge(edge));
  return (
    <svg className={clsx(styles.edges, className)} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <g className={styles.allEdges}>
        {areas.map((area, index) => (
          <g key={area.id} style={{ stroke: areaHue(index) }}>
            {edges
              .filter(({ from }) => areaOf.get(from) === area.id)
              .map(({ from, to, path }) => (
                <path key={`${from} ${to}`} d={path} data-edge={`${from} ${to}`} />
              ))}
          </g>
        ))}
      </g>
      {lit.map((edge) => (
        <path key={`${edge.from} ${edge.to}`} d={edge.path} data-light={spotlight?.onEdge(edge)} />
      ))}
    </svg>
  );
}
