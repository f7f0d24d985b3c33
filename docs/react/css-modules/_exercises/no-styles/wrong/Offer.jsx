import styles from './Offer.css';

export default function Offer() {
  return (
    <section className={styles.offer}>
      Clay teapot: <span className={styles.oldPrice}>¥60</span>{' '}
      ¥48
    </section>
  );
}
