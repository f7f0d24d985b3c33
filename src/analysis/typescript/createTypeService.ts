import ts from 'typescript';
import type { Files } from '../../protocol/program';
import { createHost, PROJECT_FOLDER } from './createHost';
import type { Declarations } from '../../protocol/site/typeAssets';
import { listExports } from './listExports';
import type { Place, TypeService } from './questions';

/** What a snippet has in scope: React, each of its exports, and react-live's `render`. */
const snippetScope = (reactNames: string[] = []): Files => ({
  'snippet-scope.d.ts': `import * as ReactModule from 'react';
declare global {
  const React: typeof ReactModule;
  ${reactNames.map((name) => `const ${name}: typeof ReactModule.${name};`).join('\n')}
  function render(element: ReactModule.ReactNode | ReactModule.ComponentType): void;
}`,
});

/** TypeScript's language service over any program. The editor's worker and the lesson tests share it. */
export function createTypeService(declarations: Declarations): TypeService {
  let files: Files = {};
  let scope: Files | undefined;
  const service = ts.createLanguageService(createHost(declarations, () => files));

  function open({ program, path }: Place): string {
    if (program.kind !== 'project') scope ??= snippetScope(listExports(declarations, ['react']).react);
    files = program.kind === 'project' ? program.files : { ...program.files, ...scope };
    return PROJECT_FOLDER + path;
  }

  return {
    problems(place) {
      const file = open(place);
      // Until a file parses, its type errors are only echoes of the syntax error.
      const syntax = service.getSyntacticDiagnostics(file);
      const diagnostics = syntax.length > 0 ? syntax : service.getSemanticDiagnostics(file);
      return diagnostics.map(({ start = 0, length = 0, messageText, code }) => ({
        from: start,
        to: start + length,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
        code,
      }));
    },

    info(place) {
      const info = service.getQuickInfoAtPosition(open(place), place.position);
      if (!info) return null;
      return {
        from: info.textSpan.start,
        to: ts.textSpanEnd(info.textSpan),
        signature: ts.displayPartsToString(info.displayParts).replaceAll(PROJECT_FOLDER, './'),
        documentation: ts.displayPartsToString(info.documentation),
      };
    },

    members(place) {
      const completions = service.getCompletionsAtPosition(open(place), place.position, {});
      return (completions?.entries ?? []).map(({ name, kind }) => ({ name, kind }));
    },
  };
}
