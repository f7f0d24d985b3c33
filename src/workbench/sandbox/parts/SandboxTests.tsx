import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { isTestFile } from '../../../protocol/program';
import { Notice } from '../../../kit/notices/Notice';
import type { Session } from '../session/Session';
import { OnDemand, useOnDemand } from '../../../kit/state/OnDemand';
import { useStore } from '../../../kit/state/useStore';

const resultsModule = new OnDemand(() => import('../../inspector/tests/TestResults'));

/** Shows test results in a sandbox that has `*.test.js` files, and nothing in any other. */
export function SandboxTests({ session }: { session: Session }): ReactNode {
  const hasTests = Object.keys(useStore(session.workspace, 'files')).some(isTestFile);
  const loaded = useOnDemand(resultsModule, useStore(session, 'awake') && hasTests);
  if (useStore(resultsModule, 'failed') && hasTests) {
    const label = <Translate id="workbench.retry">Try again</Translate>;
    return (
      <Notice tone="warn" urgent actions={[{ label, perform: () => resultsModule.load() }]}>
        <Translate id="tests.loadFailed">The list of test results did not load.</Translate>
      </Notice>
    );
  }
  return loaded && <loaded.TestResults feed={session.feed} onReveal={session.workspace.reveal} />;
}
