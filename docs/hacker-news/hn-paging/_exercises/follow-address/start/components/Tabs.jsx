import { NavLink } from 'dva/router';
import styles from './Tabs.css';

const TABS = {
  top: 'Top',
  new: 'New',
  show: 'Show',
  ask: 'Ask',
  job: 'Jobs',
};

const isTop = (match, { pathname }) =>
  Boolean(match) || pathname === '/';

export default function Tabs() {
  return (
    <nav className={styles.tabs} aria-label="Lists">
      {Object.entries(TABS).map(([type, label]) => (
        <NavLink
          key={type}
          to={`/${type}`}
          isActive={type === 'top' ? isTop : undefined}
        >
          {label}
        </NavLink>
      ))}
    </nav>
  );
}
