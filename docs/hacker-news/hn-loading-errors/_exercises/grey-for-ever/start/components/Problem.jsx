import { Link } from 'dva/router';
import styles from './Problem.css';

export default function Problem({ message, pathname }) {
  return (
    <div role="alert" className={styles.problem}>
      <p>
        <b>Could not load this page</b> {message}
      </p>
      {/* Entering the address again starts its load again. */}
      <Link to={pathname} replace>
        Try again
      </Link>
    </div>
  );
}
