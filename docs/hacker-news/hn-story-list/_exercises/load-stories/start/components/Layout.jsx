import { Link } from 'dva/router';
import styles from './Layout.css';

export default function Layout({ nav, status, children }) {
  return (
    <>
      <header className={styles.header}>
        <div className={styles.bar}>
          <Link
            to="/"
            className={styles.brand}
            aria-label="Hacker News"
          >
            <span className={styles.mark}>HN</span>
            <span className={styles.name}>Hacker News</span>
          </Link>
          {nav}
          {status}
        </div>
      </header>
      <main className={styles.main}>{children}</main>
    </>
  );
}
