import { translate } from '@docusaurus/Translate';
import Layout from '@theme/Layout';
import type { ReactNode } from 'react';
import { ProgressPage } from '../features/learning/checklist/ProgressPage';

export default function Progress(): ReactNode {
  return (
    <Layout
      title={translate({ id: 'progress.title', message: 'Your progress' })}
      description={translate({
        id: 'progress.description',
        message: 'Your onboarding checklist, to print, export or import.',
      })}
    >
      <ProgressPage />
    </Layout>
  );
}
