import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import styles from './CheatSheet.module.css';

interface Props {
  title: string;
  /** The address of the page that explains the card. */
  to: string;
  children: ReactNode;
}

export function Card({ title, to, children }: Props): ReactNode {
  return (
    <section className={styles.card}>
      <h2>
        <Link to={to}>{title}</Link>
      </h2>
      {children}
    </section>
  );
}
