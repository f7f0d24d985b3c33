import styles from './Live.css';

export default function Live({ connected }) {
  return (
    <span className={connected ? styles.on : styles.off}>
      {connected ? 'Live' : 'Offline'}
    </span>
  );
}
