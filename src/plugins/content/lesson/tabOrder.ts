import { findEntry, sourceRoot, type Files } from '../../../protocol/program';

/** The order in which a dva app is read: from the entry to the models, then the view, then the plumbing. */
const FOLDERS = [
  /^router\./,
  /^models?[/.]/,
  /^[^/]+$/,
  /^(routes|pages|layouts)\//,
  /^components\//,
  /^(?!(services|utils|mock)\/)/,
  /^services\//,
  /^utils\//,
  /^mock\//,
];

const stem = (file: string): string => file.replace(/\.[^/]*$/, '');
const isSupport = (file: string): number => Number(/\.(css|less|json)$|\.(test|spec)\./.test(file));

export function inTabOrder(files: Files): Files {
  const entry = findEntry(files);
  const root = sourceRoot(files);
  const rank = (file: string): number => {
    if (file === entry) return -1;
    const inSource = file.startsWith(root) ? file.slice(root.length) : file;
    const hasScript = Object.keys(files).some((other) => stem(other) === stem(file) && !isSupport(other));
    // A style sheet follows the component of its name; one that has none comes last.
    if (isSupport(file) && (!hasScript || stem(file) === stem(entry ?? ''))) return FOLDERS.length;
    return FOLDERS.findIndex((folder) => folder.test(inSource));
  };
  return Object.fromEntries(
    Object.entries(files).sort(
      ([a], [b]) => rank(a) - rank(b) || stem(a).localeCompare(stem(b), 'en') || isSupport(a) - isSupport(b),
    ),
  );
}
