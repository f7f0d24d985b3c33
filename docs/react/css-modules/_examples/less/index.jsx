import { createRoot } from 'react-dom/client';
import styles from './Plan.less';

createRoot(document.getElementById('root')).render(
  <section className={styles.plan}>
    <h3 className={styles.name}>Tea of the month</h3>
    <button className="ui-button">Subscribe</button>
  </section>,
);
