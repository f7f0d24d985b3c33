import Link from '@docusaurus/Link';
import { useDoc } from '@docusaurus/plugin-content-docs/client';
import Translate, { translate } from '@docusaurus/Translate';
import type { Props } from '@theme/DocItem/Layout';
import DocItemPaginator from '@theme/DocItem/Paginator';
import MDXContent from '@theme/MDXContent';
import TOC from '@theme/TOC';
import TOCCollapsible from '@theme/TOCCollapsible';
import type { ReactNode } from 'react';
import { LessonEnd } from '../../../features/learning/lesson/LessonEnd';
import { LessonFacts } from '../../../features/learning/lesson/LessonFacts';
import { useLessons } from '../../../kit/site/useLessons';
import { GoneWork } from '../../../features/storedWork/GoneWork';
import styles from './styles.module.css';

export default function DocItemLayout({ children }: Props): ReactNode {
  const { metadata, toc, contentTitle } = useDoc();
  const { areas, lessons } = useLessons();
  const lesson = lessons.find(({ area, id }) => metadata.id === `${area}/${id}/index`);
  return (
    <div className={styles.page}>
      <article className={styles.article}>
        {contentTitle === undefined && (
          <header className={styles.header}>
            {lesson && (
              <p className={styles.trail}>
                <Link to="/">
                  <Translate id="lesson.map">Map</Translate>
                </Link>
                <span aria-hidden="true">/</span>
                {areas.find(({ id }) => id === lesson.area)?.label}
              </p>
            )}
            <h1>{metadata.title}</h1>
            <p className={styles.description}>{metadata.description}</p>
            {lesson && <LessonFacts lesson={lesson} />}
          </header>
        )}
        {toc.length > 0 && <TOCCollapsible toc={toc} className={`${styles.foldedContents} km-screen-only`} />}
        {lesson && <GoneWork lessonId={lesson.id} />}
        <div className="theme-doc-markdown markdown">
          <MDXContent>{children}</MDXContent>
        </div>
        {lesson ? <LessonEnd lesson={lesson} /> : <DocItemPaginator />}
      </article>
      {toc.length > 0 && (
        <nav
          className={styles.contents}
          aria-label={translate({ id: 'lesson.contents', message: 'On this page' })}
        >
          <TOC toc={toc} />
        </nav>
      )}
    </div>
  );
}
