import styles from './Offer.css';

export default function Offer() {
  return (
    <section className={styles.offer}>
      Clay teapot: ¥48, was{' '}
      <span className={styles.oldPrice}>¥60</span>
    </section>
  );
}
