import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

export default function Footer(): ReactNode {
  return (
    <footer className={styles.footer}>
      <p>
        <Translate id="footer.independent">
          dva Knowledge Map is independent of the dva project. Your code and your progress stay in your
          browser.
        </Translate>
      </p>
      <Link to="/stored-work/" className="km-screen-only">
        <Translate id="stored.title">Stored work</Translate>
      </Link>
      <Link to="/handbook/teams/" className="km-screen-only">
        <Translate id="footer.teams">Use it with your team</Translate>
      </Link>
    </footer>
  );
}
