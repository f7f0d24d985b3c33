import * as zip from '@zip.js/zip.js';

const OPTIONS = { useWebWorkers: false };

/** A zip as the simplest tools write one, with no extra fields. */
export async function zipOf(files: Record<string, string | Uint8Array>, marksUtf8 = true): Promise<Buffer> {
  const plain = {
    ...OPTIONS,
    dataDescriptor: false,
    extendedTimestamp: false,
    useUnicodeFileNames: marksUtf8,
  };
  const writer = new zip.ZipWriter(new zip.Uint8ArrayWriter(), plain);
  for (const [path, content] of Object.entries(files)) {
    await writer.add(path, new zip.Uint8ArrayReader(new Uint8Array(Buffer.from(content))));
  }
  return Buffer.from(await writer.close());
}

export async function unzip(bytes: Uint8Array): Promise<Record<string, Uint8Array>> {
  const reader = new zip.ZipReader(new zip.Uint8ArrayReader(new Uint8Array(bytes)), OPTIONS);
  const files: Record<string, Uint8Array> = {};
  for (const entry of await reader.getEntries()) {
    if (entry.directory) continue;
    files[entry.filename] = await entry.getData(new zip.Uint8ArrayWriter(), { checkCrc32: true });
  }
  return files;
}
