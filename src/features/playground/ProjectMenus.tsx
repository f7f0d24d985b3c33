import { translate } from '@docusaurus/Translate';
import { useHistory } from '@docusaurus/router';
import useBaseUrl from '@docusaurus/useBaseUrl';
import { useRef, type ChangeEvent, type ReactNode } from 'react';
import type { Files } from '../../protocol/program';
import { Menu, type Choice } from './Menu';
import { openChosen } from './replace/openChosen';
import type { Project } from './replace/Project';
import { listTemplates } from './templates';

/** The ways to put other code in the playground: a template, the reader's files, or stored work. */
export function ProjectMenus({ project }: { project: Project }): ReactNode {
  const history = useHistory();
  const storedWork = useBaseUrl('/stored-work/');
  const filePicker = useRef<HTMLInputElement>(null);
  const folderPicker = useRef<HTMLInputElement>(null);

  const choiceOf = (name: string, files: Files): Choice => ({
    name,
    detail: Object.keys(files).join(', '),
    choose: () =>
      project.open(files, 'template', {
        text: translate({ id: 'playground.openedNamed', message: 'Opened: {name}.' }, { name }),
      }),
  });

  function onPicked({ target }: ChangeEvent<HTMLInputElement>): void {
    openChosen(project, [...(target.files ?? [])]);
    // Or picking the same file again would not count as a change.
    target.value = '';
  }

  return (
    <>
      <Menu
        label={translate({ id: 'playground.templates', message: 'Templates' })}
        choices={listTemplates().map(({ name, files }) => choiceOf(name, files))}
      />
      <Menu
        label={translate({ id: 'playground.open', message: 'Open' })}
        choices={[
          {
            name: translate({ id: 'playground.open.files', message: 'Files or a zip…' }),
            choose: () => filePicker.current?.click(),
          },
          {
            name: translate({ id: 'playground.open.folder', message: 'A folder…' }),
            choose: () => folderPicker.current?.click(),
          },
          {
            name: translate({ id: 'stored.title', message: 'Stored work' }),
            choose: () => history.push(storedWork),
          },
        ]}
      />
      <input ref={filePicker} type="file" multiple hidden onChange={onPicked} />
      <input ref={folderPicker} type="file" hidden onChange={onPicked} {...{ webkitdirectory: '' }} />
    </>
  );
}
