import { createRoot } from 'react-dom/client';
import styles from './Sale.less';
import Tag from './Tag';

createRoot(document.getElementById('root')).render(
  <>
    <p className={styles.sale}>
      Clay teapot <Tag text="half price" />
    </p>
    <p>
      Green tea <Tag text="new harvest" />
    </p>
  </>,
);
