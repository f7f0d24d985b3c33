import Translate, { translate } from '@docusaurus/Translate';
import CodeBlock from '@theme/CodeBlock';
import type { ReactNode } from 'react';
import { Callout } from '../../../kit/notices/Callout';
import { parseRecord } from '../../../workbench/sandbox/edits/record';
import { extensionOf } from '../../../protocol/files/files';
import { readItem, writeItem } from '../../../kit/storage';

interface Props {
  /** The items of storage that hold the edits. */
  keys: string[];
  onDiscarded(key: string): void;
}

export function StrandedList({ keys, onDiscarded }: Props): ReactNode {
  function discard(key: string): void {
    const question = translate({ id: 'stranded.confirm', message: 'Discard these edits for good?' });
    if (window.confirm(question) && writeItem(key, undefined) === 'saved') onDiscarded(key);
  }

  return keys.map((key) => {
    const drafts = parseRecord(readItem(key));
    if (!Array.isArray(drafts)) return null;
    const name = key.slice(key.indexOf('/') + 1);
    return (
      <div key={key} className="km-screen-only">
        <Callout tone="info" icon="pencil" label={translate({ id: 'stranded.label', message: 'Your edits' })}>
          <details>
            <summary className="margin-bottom--sm">
              <Translate id="stranded.summary" values={{ name }}>
                {'You edited “{name}”, which this version of the site does not have. Your code is kept here.'}
              </Translate>
            </summary>
            {drafts.flatMap(({ stamp, files }) =>
              Object.entries(files).map(([path, code]) => (
                <CodeBlock key={`${stamp} ${path}`} title={path} language={extensionOf(path)}>
                  {code}
                </CodeBlock>
              )),
            )}
            <button type="button" className="km-button" onClick={() => discard(key)}>
              <Translate id="stranded.discard">Discard</Translate>
            </button>
          </details>
        </Callout>
      </div>
    );
  });
}
