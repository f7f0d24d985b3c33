import { Link } from 'dva/router';
import { useState } from 'react';
import { timeAgo } from '../utils/format';
import styles from './CommentBox.css';

// One comment. Its children are drawn under it, indented.
export default function CommentBox({ comment, children }) {
  const { id, by, time, text } = comment;
  const [open, setOpen] = useState(true);
  return (
    <article id={`comment-${id}`} className={styles.comment}>
      <header className={styles.byline}>
        <Link to={`/user/${by}`}>{by}</Link>
        <span>{timeAgo(time)}</span>
        <button
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {open ? 'Hide' : 'Show'}
        </button>
      </header>
      <div hidden={!open}>
        <p className={styles.text}>{text}</p>
        <div className={styles.replies}>{children}</div>
      </div>
    </article>
  );
}
