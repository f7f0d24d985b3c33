import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { Icon } from '../../kit/controls/Icon';
import { useProgress } from './progress/useProgress';
import { useStanding } from './progress/useStanding';

/** The way in: the unfinished lesson last worked on, or else the first that is ready. */
export function ContinueLink(): ReactNode {
  const { next } = useStanding();
  const { opened, started, passed, read } = useProgress();
  if (!next) return null;
  const values = { lesson: next.label };
  return (
    <Link to={next.url} className="km-button km-button--primary">
      {opened.size + started.size + passed.size + read.size > 0
        ? translate({ id: 'continue.continue', message: 'Continue: {lesson}' }, values)
        : translate({ id: 'continue.start', message: 'Start: {lesson}' }, values)}
      <Icon name="forward" />
    </Link>
  );
}
