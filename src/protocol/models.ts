import { findMockFiles } from './practiceServer';
import { isScript, type Files } from './program';

const NOT_SOURCE = /\.(d|test|spec)\.\w+$|(^|\/)__tests__\//;
const IN_MODELS_PLACE = /(^|\/)models\/|(^|\/)model\.[jt]sx?$/;
const EXPORTS = /\bexport\s+(default|const|\{)|\bmodule\.exports\b/;
const MODEL_KEY = /\b(namespace|reducers|effects|subscriptions)\s*[:,}]/g;

/** Judged by the text, so that no other file has to be run to find out. */
export function looksLikeModel(path: string, text: string): boolean {
  if (!isScript(path) || NOT_SOURCE.test(path) || !EXPORTS.test(text)) return false;
  const keys = new Set([...text.matchAll(MODEL_KEY)].map(([, key]) => key));
  if (/\bstate\s*[:,}]/.test(text) && keys.size > 0) keys.add('state');
  // A model made by a helper, as with dva-model-extend, may show none of its keys.
  if (IN_MODELS_PLACE.test(path)) return keys.size > 0 || /\bexport\s+default\b/.test(text);
  return keys.size >= 2;
}

export function findModelFiles(files: Files): string[] {
  const mocks = findMockFiles(files);
  return Object.keys(files).filter(
    (path) => !mocks.includes(path) && looksLikeModel(path, files[path] ?? ''),
  );
}

/** Whether the project's models were written for dva-immer, by its package list, umi settings or types. */
export const usesImmer = (files: Files): boolean =>
  Object.values(files).some((text) => /dva-immer|\bimmer\s*:\s*(true|\{)|\bImmerReducer\b/.test(text));
