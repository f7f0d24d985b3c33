import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { Callout } from '../../../kit/notices/Callout';

/** How the same thing looks in older code. */
export function VersionNote(props: { title?: string; children: ReactNode }): ReactNode {
  const label = translate({ id: 'lesson.versionNote', message: 'In other versions' });
  return <Callout tone="info" icon="clock" label={label} {...props} />;
}
