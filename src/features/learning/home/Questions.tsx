import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { HomeData } from '../../../protocol/course/map';
import styles from './Home.module.css';

export function Questions({ questions }: Pick<HomeData, 'questions'>): ReactNode {
  if (questions.length === 0) return null;
  return (
    <nav aria-labelledby="questions" className={styles.questions}>
      <h2 id="questions" className={styles.small}>
        <Translate id="home.questions">Came with a question?</Translate>
      </h2>
      <ul>
        {questions.map(({ text, url }) => (
          <li key={text}>
            <Link to={url}>{text}</Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
