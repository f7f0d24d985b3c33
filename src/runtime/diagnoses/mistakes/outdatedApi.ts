import type { SourceLocation } from '../../../protocol/location';
import { defineDiagnosis } from '../diagnosis';
import { watchAbsentExports } from '../evidence/absentExports';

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
    watchAbsentExports(watch, Object.fromEntries(names), reportUse);

    tracing.observe({
      // Given `history: undefined`, dva falls back on a hash history and nothing fails.
      appCreated() {
        const location = run.locate();
        const { line = '', after = '' } = location ? source.around(location) : {};
        const name = /^[^;]*\bhistory\s*:\s*(?:[\w$]+\.)?((?:browser|hash)History)\s*[,}]/.exec(
          line + after,
        )?.[1];
        if (!location || !name) return;
        const isOwn = source.find(`\\b${name}\\s*(=(?!=)|:)|\\bas\\s+${name}\\b|import\\s+${name}\\b`);
        if (!isOwn) reportUse(name, location, 'dva/router');
      },
    });
  },
});
