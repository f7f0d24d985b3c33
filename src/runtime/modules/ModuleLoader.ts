import { isFileSpecifier, resolveFile, targetPath } from '../../analysis/resolveFile';
import { assetUrl, isSvg } from '../../protocol/files/assets';
import { libraryFor, type Stack } from '../../protocol/stacks/stack';
import { isScript, type Files } from '../../protocol/program';
import { fact } from '../../protocol/sentences/fact';
import { CompileError } from '../compile/CompileError';
import { compileModule } from '../compile/compileModule';
import type { FileHooks } from '../compile/hooks';
import type { ImportRequest } from '../compile/moduleSyntax';
import { needsDialect, type Dialect } from '../compile/toJavaScript';
import { errorInEnglish } from '../errors/errorInEnglish';
import { factError } from '../errors/factError';
import { note } from '../note';
import type { ModuleExports } from '../run';
import { loadStyleSheet } from '../styles/loadStyleSheet';
import { keysOf, specifierOf } from './context';
import { createRequire } from './createRequire';
import { dataRecord } from './dataRecord';
import { evaluate } from './evaluate';
import { isImportable, isStyleSheet, NO_CONTENT } from './fileKinds';
import type { Libraries } from './Libraries';
import { checkFileImports, linkStars } from './link';
import { memoByFile } from './memoByFile';
import { valueRecord, type ModuleRecord } from './record';
import { explainMissing } from './resolve';
import { scriptRecord, type ScriptRecord } from './scriptRecord';

export interface LoaderHost {
  files: Files;
  stack: Stack;
  libraries: Pick<Libraries, 'load' | 'require'>;
  hooksFor(file: string): FileHooks;
  addStyle(css: string): void;
}

type Request = Pick<ImportRequest, 'specifier' | 'bare'> & Partial<ImportRequest>;
type Provider = () => ModuleExports | Promise<ModuleExports>;

const compileOnce = memoByFile(compileModule);

/** The modules of one run: finds, compiles and links them. */
export class ModuleLoader {
  private readonly records = new Map<string, Promise<ModuleRecord>>();
  private readonly providers = new Map<string, { create: Provider; isFor(importer: string): boolean }>();
  private readonly required = new Map<string, ModuleRecord | Error>();
  private readonly graphs = new WeakMap<ModuleRecord, Promise<ModuleRecord[]>>();
  private readonly instantiated = new WeakSet<ModuleRecord>();

  constructor(private readonly host: LoaderHost) {}

  provide(specifier: string, create: Provider, isFor = (_importer: string) => true): void {
    this.providers.set(specifier, { create, isFor });
  }

  /** Makes a module and all that it imports ready to run, and runs none of it. */
  async link(request: Request, importer = ''): Promise<ModuleRecord> {
    const root = await this.find(request, importer);
    const graph = new Set([root]);
    const visit = async (record: ModuleRecord): Promise<void> => {
      const unseen = (await this.neighboursOf(record)).filter((next) => !graph.has(next) && graph.add(next));
      await Promise.all(unseen.map(visit));
    };
    await visit(root);

    const scripts = [...graph].filter(isScriptRecord);
    for (const script of scripts.filter((record) => !this.instantiated.has(record))) {
      this.instantiated.add(script);
      script.instantiate();
    }
    // An async generator can be resumed at once only after its first `yield` has settled.
    await Promise.resolve();
    scripts.forEach(linkStars);
    scripts.forEach(checkFileImports);
    return root;
  }

  async import(specifier: string, importer = ''): Promise<ModuleExports> {
    const record = await this.link({ specifier, bare: false }, importer);
    await evaluate(record);
    return record.namespace;
  }

  loadDialect(): Promise<Dialect> {
    return this.loadLibrary('part:dialect') as Promise<Dialect>;
  }

  /** Gives a part of the runtime or a library without making it a module of the program. */
  private readonly loadLibrary = async (specifier: string): Promise<unknown> => {
    await this.host.libraries.load(specifier);
    return this.host.libraries.require(specifier);
  };

  private neighboursOf(record: ModuleRecord): Promise<ModuleRecord[]> {
    if (!isScriptRecord(record)) return Promise.resolve([]);
    const known = this.graphs.get(record) ?? this.findNeighbours(record);
    this.graphs.set(record, known);
    return known;
  }

  private async findNeighbours(script: ScriptRecord): Promise<ModuleRecord[]> {
    const { name, compiled } = script;
    const inContexts = compiled.contexts.flatMap(({ bare, ...context }) =>
      keysOf(context, this.pathsIn(context.folder, name)).map((key) => ({
        specifier: specifierOf(context.folder, key),
        bare,
      })),
    );
    // A `require` may sit in a branch that never runs, so its failure waits for the call.
    const required = [...inContexts, ...compiled.requires].map(async (request) => {
      const found = await this.find(request, name).catch((error: Error) => error);
      this.required.set(`${name}\n${request.specifier}`, found);
      return found instanceof Error ? [] : [found];
    });
    script.dependencies = await Promise.all(
      compiled.imports.map(async (request) => ({ request, record: await this.find(request, name) })),
    );
    return [...script.dependencies.map(({ record }) => record), ...(await Promise.all(required)).flat()];
  }

  private pathsIn(folder: string, importer: string): string[] {
    const { files } = this.host;
    if (!isFileSpecifier(`${folder}/`)) return [];
    const prefix = targetPath(files, `${folder}/`, importer).replace(/.$/, '$&/');
    return Object.keys(files).flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []));
  }

  private require(specifier: string, importer: string): unknown {
    const record = this.required.get(`${importer}\n${specifier}`);
    if (!record) {
      const isMissing = isFileSpecifier(specifier) && !resolveFile(this.host.files, specifier, importer);
      const reason = isMissing
        ? explainMissing(this.host, specifier, importer)
        : fact('import.computedRequire', { specifier });
      throw factError(reason, errorInEnglish);
    }
    if (record instanceof Error) throw record;
    if (evaluate(record)) throw factError(fact('import.requiredAwait', { specifier }), errorInEnglish);
    return record.required();
  }

  private async find({ specifier, line, bare, names }: Request, importer: string): Promise<ModuleRecord> {
    const { files, stack } = this.host;
    const isLibrary =
      libraryFor(stack, specifier) ||
      this.providers.get(specifier)?.isFor(importer) ||
      (!importer && specifier.startsWith('part:'));
    if (isLibrary) return this.once(specifier, () => this.createLibrary(specifier));

    const path = isFileSpecifier(specifier) ? resolveFile(files, specifier, importer) : undefined;
    const location = line === undefined ? undefined : { file: importer, line };
    if (path === undefined) throw new CompileError(explainMissing(this.host, specifier, importer), location);
    if (!isImportable(path))
      throw new CompileError(
        fact(/\.s[ac]ss$/.test(path) ? 'import.sass' : 'import.unknownType', { path }),
        location,
      );

    // Only then, so that a picture alone does not load React.
    if (isSvg(path) && names?.some((name) => name !== 'default'))
      return this.once(`component:${path}`, () => this.createSvgComponent(path));
    const scoped = isStyleSheet(path) && (!bare || /\.module\.\w+$/.test(path));
    return this.once(`${scoped ? 'scoped' : 'file'}:${path}`, () => this.createFile(path, scoped));
  }

  private once(key: string, create: () => Promise<ModuleRecord>): Promise<ModuleRecord> {
    const record = this.records.get(key) ?? create();
    this.records.set(key, record);
    return record;
  }

  private async createLibrary(specifier: string): Promise<ModuleRecord> {
    const provided = await this.providers.get(specifier)?.create();
    if (!provided) await this.host.libraries.load(specifier);
    return valueRecord(specifier, 'library', () => provided ?? this.host.libraries.require(specifier));
  }

  private async createSvgComponent(path: string): Promise<ModuleRecord> {
    const svg = this.host.files[path] ?? '';
    const { svgModule } = await this.loadDialect();
    return this.createScript(path, svgModule(svg, assetUrl(path, svg) ?? NO_CONTENT));
  }

  private async createScript(path: string, source: string): Promise<ModuleRecord> {
    const dialect = needsDialect(path, source) ? await this.loadDialect() : undefined;
    return scriptRecord(path, compileOnce(path, source, dialect), {
      hooks: this.host.hooksFor(path),
      import: (specifier) => this.import(specifier, path),
      require: createRequire(
        (specifier) => this.require(specifier, path),
        (folder) => this.pathsIn(folder, path),
      ),
    });
  }

  private async createFile(path: string, scoped: boolean): Promise<ModuleRecord> {
    const { files, addStyle } = this.host;
    const source = files[path] ?? '';
    if (isScript(path)) return this.createScript(path, source);
    if (!isStyleSheet(path)) return dataRecord(path, source);
    const { css, names, warnings } = await loadStyleSheet({ files, path, scoped }, this.loadLibrary);
    return valueRecord(path, 'unknown', () => {
      for (const warning of warnings) note('warn', warning);
      addStyle(css);
      return { ...names };
    });
  }
}

const isScriptRecord = (record: ModuleRecord): record is ScriptRecord => 'compiled' in record;
