import { LINK_VERSION, type SharedProgram } from './link';

/** The fragment of a share link, `#v1=…`, to put after the playground's address. */
export async function encodeLink({ files, kind, stack, address, open }: SharedProgram): Promise<string> {
  const json = JSON.stringify({ files, kind: kind === 'project' ? undefined : kind, stack, address, open });
  const deflated = new Blob([json]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${LINK_VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}
