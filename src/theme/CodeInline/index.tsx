import type { Props } from '@theme/CodeInline';
import type { ReactNode } from 'react';

export default function CodeInline(props: Props): ReactNode {
  return <code translate="no" {...props} />;
}
