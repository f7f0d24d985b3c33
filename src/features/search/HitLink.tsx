import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import { useEffect, useRef, type ReactNode } from 'react';
import { withRecapTranslated } from '../../kit/site/recap';
import { useLessons } from '../../kit/site/useLessons';
import type { Hit } from './createSearch';
import styles from './Search.module.css';

interface Props {
  id: string;
  hit: Hit;
  isActive: boolean;
  onOpen(): void;
}

export function HitLink({ id, hit, isActive, onOpen }: Props): ReactNode {
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (isActive) link.current?.scrollIntoView({ block: 'nearest' });
  }, [isActive, hit]);
  const groups = [
    ...useLessons().areas,
    { id: 'handbook', label: translate({ id: 'search.handbook', message: 'Handbook' }) },
    { id: 'reference', label: translate({ id: 'search.reference', message: 'Reference' }) },
  ];
  const { isCode, pieces } = hit.excerpt;
  return (
    <Link
      ref={link}
      id={id}
      to={hit.url}
      autoAddBaseUrl={false}
      role="option"
      aria-selected={isActive}
      className={styles.hit}
      onClick={onOpen}
    >
      <strong>
        {hit.title}
        {hit.heading && <span> › {withRecapTranslated(hit.url.split('#')[1], hit.heading)}</span>}
      </strong>{' '}
      <small>{groups.find((group) => group.id === hit.group)?.label}</small>{' '}
      <span className={isCode ? styles.code : styles.excerpt} translate={isCode ? 'no' : undefined}>
        {pieces.map((piece, index) => (index % 2 === 1 ? <mark key={index}>{piece}</mark> : piece))}
      </span>
    </Link>
  );
}
