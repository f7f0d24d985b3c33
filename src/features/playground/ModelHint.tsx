import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { looksLikeModel } from '../../protocol/models';
import { findEntry, sourceRoot } from '../../protocol/program';
import { extensionOf } from '../../protocol/files/files';
import { Notice } from '../../kit/notices/Notice';
import type { Session } from '../../workbench/sandbox/session/Session';
import { useStore } from '../../kit/state/useStore';
import { renameFile } from './files/paths';

/** A model pasted over the entry runs and shows nothing, so this offers to move it to where it starts. */
export function ModelHint({ session: { workspace } }: { session: Session }): ReactNode {
  const files = useStore(workspace, 'files');
  const entry = findEntry(files) ?? '';
  const text = files[entry] ?? '';
  if (!looksLikeModel(entry, text) || /\.start\(/.test(text)) return null;

  const name = /\bnamespace\s*:\s*['"]([\w-]+)/.exec(text)?.[1] ?? 'model';
  const taken = (stem: string): boolean => Object.keys(files).some((path) => path.startsWith(`${stem}.`));
  let stem = `${sourceRoot(files)}models/${name}`;
  while (taken(stem)) stem += '-new';
  const path = `${stem}.${extensionOf(entry)}`;

  const move = {
    label: <Translate id="playground.modelHint.move">Start it as a model</Translate>,
    perform: () => workspace.replaceFiles(renameFile(files, entry, path), path),
  };
  return (
    <Notice tone="info" actions={[move]}>
      <Translate id="playground.modelHint" values={{ entry, path }}>
        {
          '{entry} holds a model and no app. As {path} it starts by itself, with a form to dispatch its actions.'
        }
      </Translate>
    </Notice>
  );
}
