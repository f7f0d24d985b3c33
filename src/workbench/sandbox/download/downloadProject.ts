import kit from '@generated/download-kit/default/kit.json';
import { strToU8, zipSync } from 'fflate';
import { buildProject, packageNameOf, type Download } from './buildProject';

const TIME_TO_START_MS = 60_000;

/** Saves the program as NAME.zip, holding a Vite project. Load this file with `import()`. */
export function downloadProject(program: Download): void {
  const entries = Object.entries(buildProject(program, kit)).map(([path, text]) => [path, strToU8(text)]);
  const zip = zipSync(Object.fromEntries(entries));
  const href = URL.createObjectURL(new Blob([zip as BlobPart], { type: 'application/zip' }));
  Object.assign(document.createElement('a'), {
    href,
    download: `${packageNameOf(program.name)}.zip`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), TIME_TO_START_MS);
}
