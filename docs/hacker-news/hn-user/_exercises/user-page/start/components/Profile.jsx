import { timeAgo } from '../utils/format';
import styles from './Profile.css';

export default function Profile({ user, children }) {
  const { id, karma, created, about } = user;
  return (
    <>
      <section className={styles.card}>
        <span className={styles.avatar} aria-hidden>
          {id[0]}
        </span>
        <div>
          <h1 className={styles.name}>{id}</h1>
          <p className={styles.facts}>
            <b>{karma.toLocaleString('en')} karma</b> · joined{' '}
            {timeAgo(created)}
          </p>
        </div>
        {about && <p className={styles.about}>{about}</p>}
      </section>
      <h2 className={styles.heading}>Submissions</h2>
      {children}
    </>
  );
}
