import styles from './Warning.css';

console.log(styles);

export default function Warning() {
  return <p className={styles.title}>Only two left</p>;
}
