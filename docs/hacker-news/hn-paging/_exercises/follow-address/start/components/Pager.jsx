import { Link } from 'dva/router';
import styles from './Pager.css';

export default function Pager({ type, page, pages }) {
  const previous = Math.min(page - 1, pages);
  return (
    <nav className={styles.pager} aria-label="Pages">
      {page > 1 && (
        <Link to={`/${type}/${previous}`} rel="prev">
          Previous
        </Link>
      )}
      <span>
        Page {page} of {pages}
      </span>
      {page < pages && (
        <Link to={`/${type}/${page + 1}`} rel="next">
          More
        </Link>
      )}
    </nav>
  );
}
