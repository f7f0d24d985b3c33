import OriginalLink from '@theme-original/DocSidebarItem/Link';
import type { Props } from '@theme/DocSidebarItem/Link';
import type { ReactNode } from 'react';
import { completedAt } from '../../../features/learning/progress/standing';
import { useProgress } from '../../../features/learning/progress/useProgress';
import { useLessons } from '../../../kit/site/useLessons';
import styles from './styles.module.css';

/** Ticks the lessons that are done. */
export default function DocSidebarItemLink({ item, ...props }: Props): ReactNode {
  const progress = useProgress();
  const lesson = useLessons().lessons.find(({ area, id }) => item.docId === `${area}/${id}/index`);
  const isDone = lesson && completedAt(lesson, progress);
  return <OriginalLink {...props} item={isDone ? { ...item, className: styles.done } : item} />;
}
