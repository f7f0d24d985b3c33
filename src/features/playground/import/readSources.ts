import { LIMITS } from '../../../protocol/limits';
import type { Files } from '../../../protocol/program';
import type { LimitBreach } from '../../../protocol/files/checkLimits';
import { mediaTypeOf } from '../../../protocol/files/assets';
import { isValidPath } from '../../../protocol/files/isValidPath';
import { decodeText, looksBinary } from './decodeText';
import { findWrapper } from './findWrapper';
import { lowerExtensions } from './lowerExtensions';
import { readAssets, type Asset } from './readAssets';
import { skipByName, skipOutput, type Skipped } from './skipRules';
import { ImportRefused, type Source } from './source';

// The limits count UTF-8, and the same text can take twice as much in UTF-16, with its mark.
const MOST_RAW_BYTES = LIMITS.fileBytes * 2 + 2;

export interface Imported {
  files: Files;
  skipped: Skipped[];
  /** The files that were taken to be GBK. */
  guessedGbk: string[];
  /** The files whose extension is now in lower case, by their old names. */
  renamed: string[];
  /** The folders that were removed from the start of every path. */
  wrapper: string;
}

const overLimit = (breach: LimitBreach): ImportRefused => new ImportRefused({ reason: 'limit', breach });

function cleanPath(written: string): string {
  const path = written
    .replaceAll('\\', '/')
    .replace(/^(\.?\/)+/, '')
    .normalize('NFC');
  if (path.split('/').includes('..')) throw new ImportRefused({ reason: 'path', path: written });
  return path;
}

async function readBytes(source: Source, path: string): Promise<Uint8Array | 'binary'> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  let isBinary = false;
  await source.read((piece) => {
    isBinary ||= size === 0 && looksBinary(piece);
    size += piece.length;
    pieces.push(piece);
    return !isBinary && size <= MOST_RAW_BYTES;
  });
  if (isBinary) return 'binary';
  if (size > MOST_RAW_BYTES) throw overLimit({ limit: 'fileBytes', path });
  return new Uint8Array(await new Blob(pieces as BlobPart[]).arrayBuffer());
}

/** Reads what belongs in a project, stopping at the first byte or file over a limit. Throws `ImportRefused`. */
export async function readSources(sources: Source[]): Promise<Imported> {
  const listed = sources
    .map((source) => ({ source, path: cleanPath(source.path) }))
    .map((entry) => ({ ...entry, skip: skipByName(entry.path) }))
    .filter(({ path, skip }) => skip || !path.endsWith('/'))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const wrapper = findWrapper(listed.filter(({ skip }) => !skip).map(({ path }) => path));
  const unwrap = (path: string): string => (path.startsWith(wrapper) ? path.slice(wrapper.length) : path);

  const files = new Map<string, string>();
  const skipped = new Map<string, Skipped['reason']>();
  const guessedGbk: string[] = [];
  const assets: Asset[] = [];
  let projectBytes = 0;

  for (const entry of listed) {
    const path = unwrap(entry.path);
    const skip = entry.skip ? { ...entry.skip, path: unwrap(entry.skip.path) } : skipOutput(path);
    if (skip) {
      skipped.set(skip.path, skip.reason);
      continue;
    }
    if (!isValidPath(path)) {
      skipped.set(path, 'name');
      continue;
    }
    if (files.has(path)) throw new ImportRefused({ reason: 'twice', path });

    if (mediaTypeOf(path)) {
      assets.push({ path, source: entry.source });
      continue;
    }
    const bytes = await readBytes(entry.source, path);
    const decoded = bytes === 'binary' ? undefined : decodeText(bytes);
    if (!decoded) {
      skipped.set(path, bytes === 'binary' ? 'binary' : 'encoding');
      continue;
    }

    const fileBytes = new TextEncoder().encode(decoded.text).length;
    projectBytes += fileBytes;
    if (fileBytes > LIMITS.fileBytes) throw overLimit({ limit: 'fileBytes', path });
    if (projectBytes > LIMITS.projectBytes) throw overLimit({ limit: 'projectBytes' });
    if (files.size === LIMITS.files) throw overLimit({ limit: 'files' });
    files.set(path, decoded.text);
    if (decoded.isGuessedGbk) guessedGbk.push(path);
  }

  for (const path of await readAssets(assets, files, projectBytes)) skipped.set(path, 'room');

  return {
    ...lowerExtensions(Object.fromEntries(files)),
    skipped: [...skipped].map(([path, reason]) => ({ path, reason })),
    guessedGbk,
    wrapper,
  };
}
