import { keyOf } from '../../../analysis/syntax/nodes';
import type { SourceLocation } from '../../../protocol/location';
import { defineDiagnosis } from '../diagnosis';
import { asAbsent, watchAbsentExports } from '../evidence/absentExports';

export const outdatedApi = defineDiagnosis({
  id: 'outdated-api',
  topic: 'versions',

  watch(watch) {
    const { run, tracing, source, report } = watch;
    const { removedExports } = run.stack.traits;
    const reportUse = (name: string, location: SourceLocation, library: string): void => {
      const form = removedExports[library]?.[name];
      if (form) report({ form, values: { name }, location, cause: `${location.file} ${name}` });
    };
    const names = Object.entries(removedExports).map(
      ([library, forms]) => [library, Object.keys(forms)] as const,
    );
    const absent = Object.fromEntries(names);
    watchAbsentExports(watch, absent, reportUse);

    tracing.observe({
      // Given `history: undefined`, dva falls back on a hash history and nothing fails.
      appCreated() {
        for (const { script, valueOf } of source.filesWith((text) => /(browser|hash)History/.test(text))) {
          for (const option of script.all('Property').filter((node) => keyOf(node) === 'history')) {
            const found = asAbsent(absent, valueOf(option.value));
            if (found) reportUse(found.name, script.locate(option), found.library);
          }
        }
      },
    });
  },
});
