import classNames from 'classnames';
import bindable from 'classnames/bind';
import { createRoot } from 'react-dom/client';
import styles from './Shop.css';

const cx = bindable.bind(styles);

const plain = classNames(styles.row, { sold: true });
const computed = classNames(styles.row, {
  [styles.sold]: true,
});
const bound = cx('row', { sold: true });

console.log(plain);
console.log(computed);
console.log(bound);

createRoot(document.getElementById('root')).render(
  <>
    <p className={plain}>Porcelain cup (plain key)</p>
    <p className={computed}>Porcelain cup (computed key)</p>
    <p className={bound}>Porcelain cup (bound)</p>
  </>,
);
