import { useLocation } from '@docusaurus/router';
import { translate } from '@docusaurus/Translate';
import Layout from '@theme/Layout';
import { useEffect, useState, type ReactNode } from 'react';
import type { Example } from '../protocol/example';
import { findEntry } from '../protocol/program';
import { fingerprint } from '../workbench/files/files';
import { Notice } from '../workbench/parts/Notice';
import { Sandbox } from '../workbench/Sandbox';
import { decodeLink } from '../workbench/share/decodeLink';
import { describeLinkFault } from '../workbench/share/describeLinkFault';
import type { DecodedLink, SharedProgram } from '../workbench/share/link';

const BLANK: SharedProgram = { kind: 'project', files: { 'index.js': "console.log('Hello');\n" } };

const toExample = ({ open, ...program }: SharedProgram): Example => ({
  ...program,
  id: `playground/${fingerprint(program.files)}`,
  open: open ?? findEntry(program.files) ?? Object.keys(program.files)[0] ?? '',
  shows: { preview: true, addressBar: true, store: true, consoleRows: 6 },
});

export default function PlaygroundPage(): ReactNode {
  const { hash } = useLocation();
  const [link, setLink] = useState<DecodedLink>();
  useEffect(() => {
    let current = true;
    void decodeLink(hash).then((decoded) => current && setLink(decoded ?? { program: BLANK }));
    return () => void (current = false);
  }, [hash]);

  const title = translate({ id: 'playground.title', message: 'Playground' });
  return (
    <Layout title={title}>
      <main className="container margin-vert--md">
        <h1>{title}</h1>
        {link?.fault && (
          <Notice tone="warn" urgent>
            {describeLinkFault(link.fault)}
          </Notice>
        )}
        {link?.program && <Sandbox example={toExample(link.program)} />}
      </main>
    </Layout>
  );
}
