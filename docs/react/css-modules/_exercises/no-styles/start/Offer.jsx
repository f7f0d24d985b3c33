import styles from './Offer.css';

export default function Offer() {
  return (
    <section className="offer">
      Clay teapot: <span className={styles.oldPrice}>¥60</span>{' '}
      ¥48
    </section>
  );
}
