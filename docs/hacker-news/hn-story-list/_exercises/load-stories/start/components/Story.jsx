import { Link } from 'dva/router';
import { memo, useState } from 'react';
import { count, hostOf, timeAgo } from '../utils/format';
import styles from './Story.css';

// A new key restarts the animation when the text changes.
function Changing({ text }) {
  const [first] = useState(text);
  const className = text === first ? undefined : styles.changed;
  return (
    <span key={text} className={className}>
      {text}
    </span>
  );
}

function Story({ story, large }) {
  const { id, type, title, url, by, time } = story;
  const page = `/item/${id}`;
  return (
    <article className={large ? styles.large : styles.story}>
      <h2 className={styles.title}>
        {url ? (
          <a href={url}>{title}</a>
        ) : (
          <Link to={page}>{title}</Link>
        )}{' '}
        {url && <small>{hostOf(url)}</small>}
      </h2>
      <p className={styles.facts}>
        {type !== 'job' && (
          <>
            <b>
              <Changing text={count(story.score, 'point')} />
            </b>
            <Link to={`/user/${by}`}>{by}</Link>
          </>
        )}
        <span>{timeAgo(time)}</span>
        {type !== 'job' && (
          <Link to={page} className={styles.comments}>
            <Changing
              text={count(story.descendants, 'comment')}
            />
          </Link>
        )}
      </p>
    </article>
  );
}

export default memo(Story);
