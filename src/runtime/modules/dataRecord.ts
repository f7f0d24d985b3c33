import { assetUrl, isAsset } from '../../protocol/files/assets';
import { fact } from '../../protocol/sentences/fact';
import { compileJson } from '../compile/compileJson';
import { note } from '../note';
import { defineExport } from './namespace';
import { valueRecord, type ModuleRecord } from './record';
import { NO_CONTENT } from './fileKinds';

function urlOf(path: string, text: string): string {
  const url = assetUrl(path, text);
  if (!url) note('warn', fact('import.emptyAsset', { path }));
  return url ?? NO_CONTENT;
}

/** JSON as its value, a picture or a font as its URL, and plain text as itself. */
export function dataRecord(path: string, text: string): ModuleRecord {
  if (path.endsWith('.json')) {
    const value = compileJson(path, text);
    return valueRecord(path, 'unknown', () => value);
  }
  const record = valueRecord(path, 'checked', () => (isAsset(path) ? urlOf(path, text) : text));
  defineExport(record.namespace, 'default', record.required);
  return record;
}
