import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Arrangement } from '../../content/map/types';
import styles from './KnowledgeMap.module.css';
import type { Spotlight } from './spotlight';

interface Props {
  arrangement: Arrangement;
  className: string | undefined;
  spotlight: Spotlight | undefined;
}

export function Edges({ arrangement: { width, height, edges }, className, spotlight }: Props): ReactNode {
  const lit = edges.filter((edge) => spotlight?.onEdge(edge));
  return (
    <svg className={clsx(styles.edges, className)} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <g className={styles.allEdges}>
        {edges.map(({ from, to, path }) => (
          <path key={`${from} ${to}`} d={path} data-edge={`${from} ${to}`} />
        ))}
      </g>
      {lit.map((edge) => (
        <path key={`${edge.from} ${edge.to}`} d={edge.path} data-light={spotlight?.onEdge(edge)} />
      ))}
    </svg>
  );
}
