import Translate, { translate } from '@docusaurus/Translate';
import { useId, useState, type FormEvent, type ReactNode } from 'react';
import { extensionOf } from '../../../protocol/files/files';
import styles from './FileList.module.css';
import { findPathFault, readPath, type PathFault } from './paths';

interface Props {
  /** The path being renamed; absent for a new file. */
  current?: string;
  paths: string[];
  onSubmit(path: string): void;
  onCancel(): void;
}

const faults = (): Record<PathFault, string> => ({
  invalid: translate({
    id: 'playground.path.invalid',
    message: 'Write a path inside the project, such as models/cart.js, with none of : * ? " < > |',
  }),
  taken: translate({ id: 'playground.path.taken', message: 'There is already a file with that name.' }),
  folder: translate({ id: 'playground.path.folder', message: 'A file and a folder cannot share a name.' }),
  'second-entry': translate({
    id: 'playground.path.secondEntry',
    message: 'The project already has an entry. Rename that file to change its extension.',
  }),
});

export function PathForm({ current, paths, onSubmit, onCancel }: Props): ReactNode {
  const faultId = useId();
  const [typed, setTyped] = useState(current ?? '');
  const [fault, setFault] = useState<PathFault>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const path = readPath(typed, extensionOf(current ?? '') || undefined);
    const found = findPathFault(
      path,
      paths.filter((other) => other !== current),
    );
    setFault(found);
    if (!found) onSubmit(path);
  }

  return (
    <form
      className={styles.form}
      onSubmit={submit}
      onKeyDown={({ key, nativeEvent }) => key === 'Escape' && !nativeEvent.isComposing && onCancel()}
    >
      <input
        autoFocus
        value={typed}
        placeholder="models/cart.js"
        spellCheck={false}
        autoCapitalize="none"
        aria-label={translate({ id: 'playground.path.label', message: 'File name' })}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && faultId}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={({ target }) => target.setSelectionRange(typed.lastIndexOf('/') + 1, typed.lastIndexOf('.'))}
      />
      {fault && (
        <p id={faultId} role="alert">
          {faults()[fault]}
        </p>
      )}
      <button type="submit">
        {current ? (
          <Translate id="playground.path.save">Save</Translate>
        ) : (
          <Translate id="playground.path.add">Add</Translate>
        )}
      </button>
      <button type="button" onClick={onCancel}>
        <Translate id="playground.path.cancel">Cancel</Translate>
      </button>
    </form>
  );
}
