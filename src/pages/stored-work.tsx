import { translate } from '@docusaurus/Translate';
import Layout from '@theme/Layout';
import type { ReactNode } from 'react';
import { StoredWork } from '../features/storedWork/StoredWork';

export default function StoredWorkPage(): ReactNode {
  return (
    <Layout
      title={translate({ id: 'stored.title', message: 'Stored work' })}
      description={translate({
        id: 'stored.description',
        message: 'The code that this browser keeps for you, to open, download or delete.',
      })}
    >
      <StoredWork />
    </Layout>
  );
}
