import data from '@generated/lessons/default/home.json';
import type { ReactNode } from 'react';
import { KnowledgeMap } from '../map/KnowledgeMap';
import { Hero } from './Hero';
import styles from './Home.module.css';
import { Questions } from './Questions';

export function Home(): ReactNode {
  return (
    <main className={styles.home}>
      <Hero />
      <Questions questions={data.questions} />
      <KnowledgeMap data={data} />
    </main>
  );
}
