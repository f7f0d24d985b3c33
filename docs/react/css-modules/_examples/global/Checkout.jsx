import Button from './Button';
import styles from './Checkout.css';

export default function Checkout() {
  return (
    <>
      <Button>Back to the shop</Button>
      <p className={styles.actions}>
        <Button>Pay ¥48</Button>
      </p>
    </>
  );
}
