import styles from './Empty.css';

export default function Empty({ children }) {
  return <p className={styles.empty}>{children}</p>;
}
