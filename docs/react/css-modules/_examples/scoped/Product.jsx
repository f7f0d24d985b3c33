import styles from './Product.css';

console.log(styles);

export default function Product() {
  return <h3 className={styles.title}>Clay teapot</h3>;
}
