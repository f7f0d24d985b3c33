import { Codebase } from '../analysis/Codebase';
import { isInModelsPlace } from '../analysis/models/conventions';
import { findModelFiles } from '../analysis/models/findModels';
import { findEntry, isScript, isTestFile, type Program } from '../protocol/program';
import { fact } from '../protocol/sentences/fact';
import { prepareModels } from './autostart/prepareModels';
import { CompileError } from './compile/CompileError';
import { needsDialect } from './compile/toJavaScript';
import { evaluate } from './modules/evaluate';
import type { ProgramHost } from './programHost';
import { withNamedFunction } from './realm/evaluateNamed';
import { compileSnippet } from './snippets/compileSnippet';
import type { evaluateSnippet } from './snippets/evaluateSnippet';

type Start = () => void | Promise<void>;

async function prepareSnippet(
  file: string,
  source: string,
  inline: boolean,
  host: ProgramHost,
): Promise<Start> {
  const dialect = needsDialect(file, source) ? await host.loader.loadDialect() : undefined;
  const { code, name, imports, declared } = compileSnippet(file, source, inline, dialect);
  const [part, ...records] = await Promise.all([
    host.loader.link({ specifier: 'part:snippets', bare: false }),
    ...imports.map((request) => host.loader.link(request, file)),
  ]);
  return async () => {
    for (const record of [part, ...records]) await evaluate(record);
    const holders = Object.fromEntries(
      records.map(({ namespace }, index) => [`__import${index}`, namespace]),
    );
    const __module = { import: (specifier: string) => host.loader.import(specifier, file) };
    const scope = { ...host.hooksFor(file), ...holders, __module };
    const run = part.namespace.evaluateSnippet as typeof evaluateSnippet;
    withNamedFunction(name, () => run({ code, inline, scope, declared }, host.reportError));
  };
}

/**
 * Compiles a program and loads what it imports. Nothing runs until the returned function is called. There is none
 * when every lone model has failed, and been reported.
 */
export async function prepare({ kind, files }: Program, host: ProgramHost): Promise<Start | undefined> {
  const entry = findEntry(files);
  // Test files import what they need, after the entry would have run.
  if (!entry && Object.keys(files).some(isTestFile)) return () => {};
  const models = entry ? [] : findModelFiles(new Codebase(files));
  if (models.length > 0) return prepareModels(files, models, host);
  if (!entry) {
    const paths = Object.keys(files).filter((path) => isScript(path) && isInModelsPlace(path));
    throw new CompileError(
      paths.length > 0 ? fact('models.noneExported', { paths }) : fact('compile.noEntry'),
    );
  }
  if (kind !== 'project') return prepareSnippet(entry, files[entry] ?? '', kind === 'snippet', host);

  const record = await host.loader.link({ specifier: `./${entry}`, bare: true });
  return () => evaluate(record);
}
