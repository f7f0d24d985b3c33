import Translate from '@docusaurus/Translate';
import { useState, type ReactNode } from 'react';
import { mayHoldModel } from '../../analysis/models/conventions';
import { OnDemand, useOnDemand } from '../../kit/state/OnDemand';
import { findEntry, sourceRoot } from '../../protocol/program';
import { extensionOf } from '../../protocol/files/files';
import { Notice } from '../../kit/notices/Notice';
import { useStore } from '../../kit/state/useStore';
import type { Project } from './replace/Project';

const outlineModule = new OnDemand(() => import('../../analysis/outline'));

/** A model pasted over the entry runs and shows nothing, so this offers to move it to where it starts. */
export function ModelHint({ project }: { project: Project }): ReactNode {
  const { session } = project;
  const files = useStore(session.workspace, 'files');
  const entry = findEntry(files) ?? '';
  const text = files[entry] ?? '';
  const status = useStore(session, 'status');
  // The parser waits for the first result.
  const [hasRun, setHasRun] = useState(false);
  if (!hasRun && (status === 'ready' || status === 'error')) setHasRun(true);
  const mayBeModel = mayHoldModel(entry, text) && text.includes('export') && !text.includes('.start(');
  const outline = useOnDemand(outlineModule, hasRun && mayBeModel);
  if (!outline?.modelFilesIn(files).includes(entry)) return null;

  const { namespace = '' } = outline.modelsIn(files).find(({ file }) => file === entry) ?? {};
  const name = /^[\w-]+/.exec(namespace)?.[0] ?? 'model';
  const taken = (stem: string): boolean => Object.keys(files).some((path) => path.startsWith(`${stem}.`));
  let stem = `${sourceRoot(files)}models/${name}`;
  while (taken(stem)) stem += '-new';
  const path = `${stem}.${extensionOf(entry)}`;

  const move = {
    label: <Translate id="playground.modelHint.move">Start it as a model</Translate>,
    perform: () => project.renameFile(entry, path),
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
