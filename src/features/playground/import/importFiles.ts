import { readSources, type Imported } from './readSources';
import { reasonToSkipFolder } from './skipRules';
import { fileSource, ImportRefused, type Source } from './source';

const OTHER_ARCHIVE = /\.(rar|7z|tar|t?gz)$/i;

/** A drop gives entries, which can be folders; a file picker gives files. */
export type Chosen = File | FileSystemEntry;

async function listFolder(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // The browser hands them over a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function sourcesOf(chosen: Chosen, parent = ''): Promise<Source[]> {
  if (chosen instanceof File) {
    const path = chosen.webkitRelativePath || parent + chosen.name;
    if (path.includes('/')) return [fileSource(chosen, path)];
    if (OTHER_ARCHIVE.test(path)) throw new ImportRefused({ reason: 'other-archive', path });
    if (!/\.zip$/i.test(path)) return [fileSource(chosen, path)];
    return (await import('./zipSources')).zipSources(chosen, path);
  }

  const path = parent + chosen.name;
  const unreadable = (): never => {
    throw new ImportRefused({ reason: 'unreadable', path });
  };
  if (chosen.isFile) {
    const file = new Promise<File>((resolve, reject) =>
      (chosen as FileSystemFileEntry).file(resolve, reject),
    );
    const opened = await file.catch(unreadable);
    return parent ? [fileSource(opened, path)] : sourcesOf(opened);
  }
  // The folder stands for all that is in it, so node_modules is named without being walked.
  if (reasonToSkipFolder(chosen.name)) return [fileSource(new Blob(), `${path}/`)];
  const children = await listFolder(chosen as FileSystemDirectoryEntry).catch(unreadable);
  return (await Promise.all(children.map((child) => sourcesOf(child, `${path}/`)))).flat();
}

/** Turns files, folders and zips into a project's files. Throws `ImportRefused`. */
export async function importFiles(chosen: Chosen[]): Promise<Imported> {
  const sources = await Promise.all(chosen.map((item) => sourcesOf(item)));
  return readSources(sources.flat());
}
