import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { Callout } from '../../../kit/notices/Callout';

/** A mistake that people make, set beside the main line of a lesson. */
export function Pitfall(props: { title?: string; children: ReactNode }): ReactNode {
  const label = translate({ id: 'lesson.pitfall', message: 'Pitfall' });
  return <Callout tone="warn" icon="warning" label={label} {...props} />;
}
