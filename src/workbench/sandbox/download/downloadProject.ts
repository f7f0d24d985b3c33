import kit from '@generated/download-kit/default/kit.json';
import { BlobWriter, Uint8ArrayReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { buildProject, packageNameOf, type Download } from './buildProject';
import { contentOf } from './contentOf';

const TIME_TO_START_MS = 60_000;

/** Saves the program as NAME.zip, holding a Vite project. Load this file with `import()`. */
export async function downloadProject(program: Download): Promise<void> {
  const zip = new ZipWriter(new BlobWriter('application/zip'), {
    useWebWorkers: false,
    dataDescriptor: false,
  });
  const files = Object.entries(buildProject(program, kit));
  for (const [path, text] of files) await zip.add(path, new Uint8ArrayReader(contentOf(path, text)));
  const href = URL.createObjectURL(await zip.close());
  Object.assign(document.createElement('a'), {
    href,
    download: `${packageNameOf(program.name)}.zip`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), TIME_TO_START_MS);
}
