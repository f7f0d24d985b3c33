import type { ReactNode, RefObject } from 'react';
import { SandboxTests } from '../../workbench/sandbox/parts/SandboxTests';
import type { Example } from '../../protocol/course/example';
import type { Files } from '../../protocol/program';
import { CodePane } from '../../workbench/sandbox/parts/CodePane';
import { Messages } from '../../workbench/sandbox/parts/Messages';
import { Panels } from '../../workbench/sandbox/parts/Panels';
import { Preview } from '../../workbench/sandbox/parts/Preview';
import { SandboxRoot } from '../../workbench/sandbox/parts/SandboxRoot';
import { useSession } from '../../workbench/sandbox/session/useSession';
import { Toolbar } from '../../workbench/sandbox/toolbar/Toolbar';
import { VersionsButton } from '../../workbench/sandbox/versions/VersionsButton';
import { FileList } from './files/FileList';
import { LinkNotice } from './LinkNotice';
import { ModelHint } from './ModelHint';
import styles from './Playground.module.css';
import { ProjectMenus } from './ProjectMenus';
import { DropZone } from './replace/DropZone';
import { ReportNotice } from './replace/ReportNotice';
import { useProject } from './useProject';

interface Props {
  example: Example;
  carried: RefObject<Files | undefined>;
  /** Present when the code came from a link. */
  onLeaveLink?: (files?: Files) => void;
}

/** A sandbox's parts laid out to fill the page, with the project's files beside them. */
export function Desk({ example, carried, onLeaveLink }: Props): ReactNode {
  const session = useSession(example);
  const project = useProject(session, carried);
  return (
    <SandboxRoot session={session} className={styles.desk}>
      <div className={styles.bar}>
        <div className={styles.menus}>
          <h1>{example.title}</h1>
          <ProjectMenus project={project} />
          <VersionsButton session={session} look="text" />
        </div>
        <Toolbar session={session} inPlayground className={styles.toolbar} />
      </div>
      {onLeaveLink && <LinkNotice session={session} onLeave={onLeaveLink} />}
      <ReportNotice project={project} />
      <div className={styles.body}>
        <FileList project={project} className={styles.files} />
        <div className={styles.source}>
          <CodePane session={session} className={styles.code} editorFirst />
          <ModelHint project={project} />
          <Messages session={session} className={styles.messages} />
        </div>
        <div className={styles.results}>
          <Preview session={session} className={styles.preview} />
          <div className={styles.messages}>
            <SandboxTests session={session} />
          </div>
          <Panels session={session} className={styles.panels} />
        </div>
      </div>
      <DropZone project={project} />
    </SandboxRoot>
  );
}
