import { LIMITS } from '../../../protocol/limits';
import type { Files, ProgramKind } from '../../../protocol/program';
import { checkLimits } from '../../../protocol/files/checkLimits';
import { isFiles, isRecord } from '../../../protocol/files/files';
import { isValidPath } from '../../../protocol/files/isValidPath';
import { isStackId } from '../../../protocol/stacks/list';
import { inflate } from './inflate';
import { LINK_VERSION, type DecodedLink, type SharedProgram } from './link';

// JSON spends up to six bytes on one (`\u0000`), so more than this cannot be a project within the limit.
const MOST_JSON_BYTES = LIMITS.projectBytes * 6 + 256 * 1024;
const KINDS: ProgramKind[] = ['project', 'snippet', 'snippet-no-inline'];

/** Opens the fragment of a share link. `undefined` means that the fragment is not a share link at all. */
export async function decodeLink(hash: string): Promise<DecodedLink | undefined> {
  const [, version, payload = ''] = /^#?v(\d+)(?:$|(?:=|%3D)([^&]*))/i.exec(hash) ?? [];
  if (version === undefined) return undefined;
  if (version !== LINK_VERSION) return { fault: { reason: 'version', version } };

  let content: unknown;
  try {
    const json = await inflate(fromBase64Url(decodeURIComponent(payload)), MOST_JSON_BYTES);
    if (json === undefined) return { fault: { reason: 'limit', breach: { limit: 'projectBytes' } } };
    content = JSON.parse(json);
  } catch {
    return { fault: { reason: 'damaged' } };
  }
  return readProgram(content);
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

function readProgram(content: unknown): DecodedLink {
  if (!isRecord(content) || !isFiles(content.files)) return { fault: { reason: 'shape' } };
  const breach = checkLimits(content.files);
  if (breach) return { fault: { reason: 'limit', breach } };

  const files: Files = {};
  for (const [written, text] of Object.entries(content.files)) {
    const path = written.replace(/^\.?\//, '');
    if (!isValidPath(path) || Object.hasOwn(files, path)) return { fault: { reason: 'path', path: written } };
    files[path] = text;
  }

  // Other tools may add keys, even under these names, so a value that means nothing here is passed over.
  const { kind, stack, address, open } = content;
  const program: SharedProgram = { files, kind: KINDS.find((known) => known === kind) ?? 'project' };
  if (isStackId(stack)) program.stack = stack;
  // On other libraries the code might run and do something else.
  else if (typeof stack === 'string') return { fault: { reason: 'stack', stack } };
  if (typeof address === 'string' && address.startsWith('/')) program.address = address;
  if (typeof open === 'string' && Object.hasOwn(files, open)) program.open = open;
  return { program };
}
