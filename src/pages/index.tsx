import { translate } from '@docusaurus/Translate';
import Layout from '@theme/Layout';
import type { ReactNode } from 'react';
import { Home } from '../features/learning/home/Home';

export default function HomePage(): ReactNode {
  const description = translate({
    id: 'home.description',
    message: 'The JavaScript, React and dva that you need, with every example running on the real libraries.',
  });
  return (
    <Layout description={description}>
      <Home />
    </Layout>
  );
}
