import usePageError from '../hooks/usePageError';
import styles from './Placeholder.css';

export default function Placeholder({ rows = 10 }) {
  // After a failure, nothing is on its way.
  if (usePageError()) return null;
  return (
    <div role="status" aria-label="Loading">
      {Array.from({ length: rows }, (_, index) => (
        <div key={index} className={styles.row} />
      ))}
    </div>
  );
}
