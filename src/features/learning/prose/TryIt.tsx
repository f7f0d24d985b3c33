import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { Callout } from '../../../kit/notices/Callout';

/** Something for the reader to do in the sandbox next to it. */
export function TryIt(props: { title?: string; children: ReactNode }): ReactNode {
  const label = translate({ id: 'lesson.tryIt', message: 'Try it' });
  return <Callout tone="accent" icon="pencil" label={label} {...props} />;
}
