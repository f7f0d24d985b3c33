import {
  BlobReader,
  configure,
  ZipReader,
  type Entry,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { tryDecode } from './decodeText';
import { guessNameEncoding } from './guessNameEncoding';
import { ImportRefused, type Source } from './source';

// Deflate expands at most about a thousandfold, so one chunk never yields more than a few megabytes.
configure({ useWebWorkers: false, chunkSize: 4096 });

const isMarkedUtf8 = ({ bitFlag, extraFieldUnicodePath }: Entry): boolean =>
  Boolean(bitFlag?.languageEncodingFlag || extraFieldUnicodePath?.valid);

function entrySource(entry: FileEntry, path: string, zipName: string): Source {
  return {
    path,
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
    // The importer checks each path itself, and names the bad one.
    const entries = await new ZipReader(new BlobReader(zip)).getEntries({ filenameValidation: 'tolerant' });
    const unmarked = entries.filter((entry) => !isMarkedUtf8(entry));
    const encoding = guessNameEncoding(unmarked.map(({ rawFilename }) => rawFilename));
    const nameOf = (entry: Entry): string =>
      (encoding && !isMarkedUtf8(entry) && tryDecode(entry.rawFilename, encoding)) || entry.filename;
    return entries.flatMap((entry) =>
      entry.directory || entry.symlink ? [] : entrySource(entry, nameOf(entry), zipName),
    );
  } catch {
    throw new ImportRefused({ reason: 'damaged-zip', path: zipName });
  }
}
