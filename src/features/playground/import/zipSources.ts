import { BlobReader, configure, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { tryDecode } from './decodeText';
import { ImportRefused, type Source } from './source';

// Deflate expands at most about a thousandfold, so one chunk never yields more than a few megabytes.
configure({ useWebWorkers: false, chunkSize: 4096 });

function entrySource(entry: FileEntry, zipName: string): Source {
  return {
    path: entry.filename,
    async read(take) {
      if (entry.encrypted) throw new ImportRefused({ reason: 'locked-zip', path: zipName });
      let hasEnough = false;
      const sink = new WritableStream<Uint8Array>({
        write(piece) {
          hasEnough = !take(piece);
          if (hasEnough) throw new Error('The rest is not needed.');
        },
      });
      try {
        await entry.getData(sink, { checkCrc32: true });
      } catch {
        if (!hasEnough) throw new ImportRefused({ reason: 'damaged-zip', path: zipName });
      }
    },
  };
}

/** Lists a zip's files without unpacking any. */
export async function zipSources(zip: Blob, zipName: string): Promise<Source[]> {
  try {
    const entries = await new ZipReader(new BlobReader(zip)).getEntries({
      // The importer checks each path itself, and names the bad one.
      filenameValidation: 'tolerant',
      // Chinese Windows writes names in GBK, and macOS in UTF-8 without saying so.
      decodeText: (bytes) => tryDecode(bytes, 'utf-8') ?? tryDecode(bytes, 'gb18030'),
    });
    return entries.flatMap((entry) => (entry.directory || entry.symlink ? [] : entrySource(entry, zipName)));
  } catch {
    throw new ImportRefused({ reason: 'damaged-zip', path: zipName });
  }
}
