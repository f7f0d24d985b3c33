import ts from 'typescript';
import { createHost } from './createHost';
import type { Declarations, LibraryExports } from '../../protocol/site/typeAssets';

/** The values that each library exports by name, so that JavaScript files get completion without the worker. */
export function listExports(
  declarations: Declarations,
  specifiers = Object.keys(declarations.libraries),
): LibraryExports {
  const source = specifiers
    .map((specifier, index) => `import * as m${index} from '${specifier}';`)
    .join('\n');
  const program = ts
    .createLanguageService(createHost(declarations, () => ({ 'index.ts': source })))
    .getProgram();
  const imports = program?.getSourceFile('index.ts')?.statements.filter(ts.isImportDeclaration);
  if (!program || !imports) throw new Error('TypeScript could not read the declarations of the libraries.');

  const checker = program.getTypeChecker();
  return Object.fromEntries(
    imports.map(({ moduleSpecifier, importClause }) => {
      const { name } = importClause?.namedBindings as ts.NamespaceImport;
      const names = checker.getPropertiesOfType(checker.getTypeAtLocation(name)).map((symbol) => symbol.name);
      return [
        (moduleSpecifier as ts.StringLiteral).text,
        names.filter((each) => /^(?!default$|_)[\w$]+$/.test(each)),
      ];
    }),
  );
}
