import useIsBrowser from '@docusaurus/useIsBrowser';
import type { ReactNode } from 'react';
import type { Example } from '../../protocol/course/example';
import styles from './Code.module.css';

/** The files behind the other tabs, for a reader with scripts off, whose tabs do not work. */
export function OtherFiles({ example }: { example: Example }): ReactNode {
  if (useIsBrowser()) return null;
  return Object.entries(example.files).map(
    ([path, code]) =>
      path !== example.open && (
        <figure key={path} className={styles.otherFile} translate="no">
          <figcaption>{path}</figcaption>
          <pre>{code}</pre>
        </figure>
      ),
  );
}
