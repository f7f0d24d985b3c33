import { useEffect, type ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { Completion } from './Completion';
import styles from './Lesson.module.css';
import { watchVisit } from './watchVisit';
import { WhatNext } from './WhatNext';

export function LessonEnd({ lesson }: { lesson: LessonNode }): ReactNode {
  useEffect(() => watchVisit(lesson.id), [lesson.id]);
  return (
    <div className={`${styles.end} km-screen-only`}>
      <Completion lesson={lesson} />
      <WhatNext lesson={lesson} />
    </div>
  );
}
