// Reads what format 1 kept in localStorage: an example's drafts, and the playground's earlier projects.
import { fingerprint, isFiles, isRecord } from '../../../../protocol/files/files';
import { findEntry } from '../../../../protocol/program';
import { findChanges } from './changes';
import { previewAt } from './preview';
import { FORMAT, FROM_FORMAT_ONE, parseJson, type Found, type Version } from './version';

function toVersion(example: string, item: unknown, index: number): Version | undefined {
  if (!isRecord(item) || !isFiles(item.files)) return undefined;
  const { files, time, base } = item;
  const stamp = `${FROM_FORMAT_ONE}${fingerprint(files)}-${Object.values(files).join('').length}`;
  const version: Version = {
    format: FORMAT,
    example,
    // The same each time that it is read, so that it is copied once.
    id: `${stamp}-${fingerprint({ save: String(item.stamp ?? time) })}`,
    stamp,
    time: -index,
    preview: previewAt(files, findEntry(files) ?? Object.keys(files)[0] ?? ''),
    changes: findChanges({}, files),
  };
  if (typeof base === 'string') return { ...version, base };
  return typeof time === 'number' ? { ...version, time, cause: { kind: 'earlier' } } : undefined;
}

/** Gives every version that can be read, even from a record that is damaged in part. Drafts have no time. */
export function parseFormatOne(example: string, text: string): Found {
  const parsed = parseJson(text);
  const record = isRecord(parsed) ? parsed : {};
  const items = record.drafts ?? record.projects;
  if (record.version !== 1 || !Array.isArray(items))
    return { versions: [], unreadable: [{ reason: Number(record.version) > 1 ? 'newer' : 'damaged', text }] };
  const versions = items.flatMap((item, index) => toVersion(example, item, index) ?? []);
  return { versions, unreadable: versions.length < items.length ? [{ reason: 'damaged', text }] : [] };
}
