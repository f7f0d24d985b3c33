import Empty from './Empty';
import Story from './Story';
import styles from './Discussion.css';

export default function Discussion({ story, children }) {
  const { type, text, kids } = story;
  return (
    <>
      <div className={styles.opening}>
        <Story story={story} large />
        {text && <p className={styles.text}>{text}</p>}
      </div>
      {children}
      {type !== 'job' && kids.length === 0 && (
        <Empty>No comments yet.</Empty>
      )}
    </>
  );
}
