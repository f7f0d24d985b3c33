import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { Callout } from '../../kit/notices/Callout';

export function GoneNote(): ReactNode {
  return (
    <div className="km-screen-only">
      <Callout tone="info" icon="pencil" label={translate({ id: 'stranded.label', message: 'Your edits' })}>
        <p>
          <Translate id="stored.goneNote">You edited an example that is no longer here.</Translate>{' '}
          <Link to="/stored-work/">
            <Translate id="stored.goneNote.link">Find it in your stored work</Translate>
          </Link>
        </p>
      </Callout>
    </div>
  );
}
