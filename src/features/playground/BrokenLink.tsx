import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { describeLinkFault } from '../../workbench/sandbox/share/describeLinkFault';
import type { LinkFault } from '../../workbench/sandbox/share/link';
import styles from './Playground.module.css';

/** Stands where the sandbox would, so that a script which waits for one learns of the error too. */
export function BrokenLink({ fault }: { fault: LinkFault }): ReactNode {
  return (
    <div className={styles.broken} data-sandbox="playground/link" data-status="error">
      <h1>
        <Translate id="playground.broken.title">This link cannot be opened</Translate>
      </h1>
      <p role="alert">{describeLinkFault(fault)}</p>
      <Link className="button button--primary" to="/playground/">
        <Translate id="playground.link.leave">Go to my playground</Translate>
      </Link>
    </div>
  );
}
