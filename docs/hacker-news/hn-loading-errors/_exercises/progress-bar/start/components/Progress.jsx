import styles from './Progress.css';

export default function Progress() {
  return (
    <div
      role="progressbar"
      aria-label="Fetching"
      className={styles.progress}
    />
  );
}
