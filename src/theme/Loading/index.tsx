import type { ReactNode } from 'react';
import { PageNotLoaded } from '../../features/offline/recovery/PageNotLoaded';

/** Docusaurus keeps the last page up while the next one loads, so there is only failure to show. */
export default function Loading({ error, retry }: { error?: unknown; retry(): void }): ReactNode {
  return error ? <PageNotLoaded retry={retry} /> : null;
}
