import Empty from './Empty';
import Story from './Story';
import styles from './StoryList.css';

export default function StoryList({ stories, start = 1 }) {
  if (stories.length === 0) return <Empty>No stories.</Empty>;
  return (
    <ol className={styles.list} start={start}>
      {stories.map((story, index) => (
        <li key={story.id} className={styles.row}>
          <span className={styles.rank}>{start + index}</span>
          <Story story={story} />
        </li>
      ))}
    </ol>
  );
}
