import Link from '@docusaurus/Link';
import { useLocation } from '@docusaurus/router';
import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { useLessons } from '../../../kit/site/useLessons';
import { GoneWork } from '../../../features/storedWork/GoneWork';
import styles from './styles.module.css';

export default function NotFoundContent(): ReactNode {
  const lastFolder = useLocation().pathname.split('/').findLast(Boolean) ?? '';
  const hasOwner = useLessons().lessons.some(({ id }) => id === lastFolder) || lastFolder === 'playground';
  return (
    <main className={styles.page}>
      <svg viewBox="0 0 220 70" aria-hidden="true">
        <path d="M12 50h40c20 0 14-30 34-30h24" />
        <path d="M110 20h16c20 0 14 30 34 30h36" strokeDasharray="1 7" />
        <circle cx="12" cy="50" r="8" />
        <circle cx="106" cy="20" r="8" />
        <circle cx="206" cy="50" r="9" className={styles.lost} />
      </svg>
      <h1>
        <Translate id="notFound.title">This page is not on the map</Translate>
      </h1>
      <p>
        <Translate id="notFound.help">
          The address may be mistyped, or the lesson may have moved. Search for it, or look for it on the map.
        </Translate>
      </p>
      <Link to="/" className="km-button km-button--primary">
        <Translate id="notFound.home">Open the map</Translate>
      </Link>
      {!hasOwner && (
        <div className={styles.edits}>
          <GoneWork lessonId={lastFolder} />
        </div>
      )}
    </main>
  );
}
