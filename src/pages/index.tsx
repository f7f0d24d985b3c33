import Layout from '@theme/Layout';
import type { ReactNode } from 'react';

export default function Home(): ReactNode {
  return (
    <Layout>
      <main className="container margin-vert--lg">
        <h1>dva Knowledge Map</h1>
      </main>
    </Layout>
  );
}
