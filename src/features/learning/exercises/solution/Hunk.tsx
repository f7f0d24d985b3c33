import { Highlight } from 'prism-react-renderer';
import type { ReactNode } from 'react';
import { codeTheme } from '../../../../kit/look/codeTheme';
import { extensionOf } from '../../../../protocol/files/files';
import type { FileDiff } from './diffFiles';
import styles from './Solution.module.css';

const LANGUAGES: Record<string, string> = { ts: 'tsx', tsx: 'tsx', css: 'css', less: 'css', json: 'json' };
const TAGS = { same: 'span', added: 'ins', removed: 'del' } as const;

export function Hunk({
  path,
  hunk: { line, lines },
}: {
  path: string;
  hunk: FileDiff['hunks'][number];
}): ReactNode {
  const numberOf = (index: number): number =>
    line + lines.slice(0, index).filter(({ kind }) => kind !== 'added').length;
  return (
    <Highlight
      theme={codeTheme}
      language={LANGUAGES[extensionOf(path)] ?? 'jsx'}
      code={lines.map(({ text }) => text).join('\n')}
    >
      {({ tokens, getTokenProps }) => (
        <div className={styles.hunk} translate="no">
          {lines.map(({ kind }, index) => {
            const Tag = TAGS[kind];
            return (
              <Tag key={index} data-number={kind === 'added' ? '' : numberOf(index)}>
                <span>
                  {tokens[index]?.map((token, key) => (
                    <span key={key} {...getTokenProps({ token })} />
                  ))}
                </span>
              </Tag>
            );
          })}
        </div>
      )}
    </Highlight>
  );
}
