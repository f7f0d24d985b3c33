import { translate } from '@docusaurus/Translate';
import { formatFile } from '../../editor/assist/formatFile';
import type { Session } from '../session/Session';
import { encodeLink } from '../share/encodeLink';

/** The fragment that opens the session's code in the playground, at the URL that its preview shows. */
export function linkTo({ example, workspace, state }: Session): Promise<string> {
  const { kind, stack } = example;
  const { files, open } = workspace.state;
  const address = state.pastUrl ?? state.address?.url ?? example.address;
  return encodeLink({ kind, stack, files, address, open });
}

export async function share(session: Session, playgroundPath: string): Promise<void> {
  const link = location.origin + playgroundPath + (await linkTo(session));
  try {
    await navigator.clipboard.writeText(link);
    session.tell({ tone: 'ok', text: translate({ id: 'workbench.share.copied', message: 'Link copied.' }) });
  } catch {
    const text = translate({
      id: 'workbench.share.copyByHand',
      message: 'The browser did not allow copying. Here is the link:',
    });
    session.tell({ tone: 'warn', text, link });
  }
}

export async function download({ example: { id, kind, stack, address }, workspace }: Session): Promise<void> {
  const { downloadProject } = await import('../download/downloadProject');
  const name = id.startsWith('playground/') ? 'dva-playground' : id;
  await downloadProject({ name, kind, stack, address, files: workspace.state.files });
}

/** Formats the open file, unless the reader has changed it while Prettier was on its way. */
export async function format({ workspace }: Session): Promise<void> {
  const { files, open } = workspace.state;
  const code = files[open] ?? '';
  const formatted = await formatFile(open, code);
  if (workspace.state.files[open] === code && formatted.trimEnd() !== code.trimEnd())
    workspace.edit(open, formatted);
}
