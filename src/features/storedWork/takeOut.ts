// The ways to take a version away from this page.
import type { Program } from '../../protocol/program';
import { isStackId } from '../../protocol/stacks/list';
import { decodeLink } from '../../workbench/sandbox/share/decodeLink';
import { describeLinkFault } from '../../workbench/sandbox/share/describeLinkFault';
import { encodeLink } from '../../workbench/sandbox/share/encodeLink';
import type { Unreadable, Version } from '../../workbench/sandbox/versions/storage/version';
import { versionStore } from '../../workbench/sandbox/versions/storage/VersionStore';
import { unopened } from '../../workbench/sandbox/versions/views/wording';

async function programOf(version: Version): Promise<Program & { address?: string }> {
  const opened = await versionStore.open(version).catch(() => undefined);
  if (!opened?.files) throw new Error(unopened().damaged);
  const { kind = 'project', stack, address } = version;
  if (stack !== undefined && !isStackId(stack)) throw new Error(unopened().newer);
  return { kind, stack, address, files: opened.files };
}

export async function downloadVersion(version: Version): Promise<void> {
  const { downloadProject } = await import('../../workbench/sandbox/download/downloadProject');
  await downloadProject({ name: version.example, ...(await programOf(version)) });
}

/** The fragment that opens it in the playground. */
export async function linkToVersion(version: Version): Promise<string> {
  const hash = await encodeLink({ ...(await programOf(version)), open: version.preview.path });
  const fault = (await decodeLink(hash))?.fault;
  if (fault) throw new Error(describeLinkFault(fault));
  return hash;
}

export function downloadUnreadable(example: string, records: Unreadable[]): void {
  const href = URL.createObjectURL(new Blob([records.map(({ text }) => text).join('\n')]));
  Object.assign(document.createElement('a'), {
    href,
    download: `${example.replaceAll('/', '-')}.txt`,
  }).click();
}
