import { translate } from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useRef, type ChangeEvent, type ReactNode } from 'react';
import type { Files } from '../../protocol/program';
import { useStore } from '../../kit/state/useStore';
import { Menu, type Choice } from './Menu';
import { openChosen } from './replace/openChosen';
import type { Project } from './replace/Project';
import { listTemplates } from './templates';

/** The ways to put other code in the playground: a template, the reader's files, or earlier work. */
export function ProjectMenus({ project }: { project: Project }): ReactNode {
  const { currentLocale } = useDocusaurusContext().i18n;
  const earlier = useStore(project, 'earlier');
  const filePicker = useRef<HTMLInputElement>(null);
  const folderPicker = useRef<HTMLInputElement>(null);
  const dates = new Intl.DateTimeFormat(currentLocale, { dateStyle: 'medium', timeStyle: 'medium' });

  const choiceOf = (name: string, files: Files): Choice => ({
    name,
    detail: Object.keys(files).join(', '),
    choose: () =>
      project.open(files, {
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
        ]}
      />
      {earlier.length > 0 && (
        <Menu
          label={translate({ id: 'playground.earlier', message: 'Earlier work' })}
          choices={earlier.map(({ time, files }) => choiceOf(dates.format(time), files))}
        />
      )}
      <input ref={filePicker} type="file" multiple hidden onChange={onPicked} />
      <input ref={folderPicker} type="file" hidden onChange={onPicked} {...{ webkitdirectory: '' }} />
    </>
  );
}
