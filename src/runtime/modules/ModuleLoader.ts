import { isFileSpecifier, resolveFile } from '../../analysis/resolveFile';
import { libraryFor, type Stack } from '../../protocol/stacks/stack';
import { isScript, type Files } from '../../protocol/program';
import { fact } from '../../protocol/sentences/fact';
import { CompileError } from '../compile/CompileError';
import { compileJson } from '../compile/compileJson';
import { compileModule } from '../compile/compileModule';
import type { FileHooks } from '../compile/hooks';
import type { ImportRequest } from '../compile/moduleSyntax';
import { errorInEnglish } from '../errors/errorInEnglish';
import { factError } from '../errors/factError';
import type { ModuleExports } from '../run';
import { isStyleSheet, loadStyleSheet } from '../styles/loadStyleSheet';
import { evaluate } from './evaluate';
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

type Request = Pick<ImportRequest, 'specifier' | 'bare'> & { line?: number };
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
    // A `require` may sit in a branch that never runs, so its failure waits for the call.
    const required = compiled.requires.map(async (request) => {
      const found = await this.find(request, name).catch((error: Error) => error);
      this.required.set(`${name}\n${request.specifier}`, found);
      return found instanceof Error ? [] : [found];
    });
    script.dependencies = await Promise.all(
      compiled.imports.map(async (request) => ({ request, record: await this.find(request, name) })),
    );
    return [...script.dependencies.map(({ record }) => record), ...(await Promise.all(required)).flat()];
  }

  private require(specifier: string, importer: string): unknown {
    const record = this.required.get(`${importer}\n${specifier}`);
    if (!record) throw factError(fact('import.computedRequire', { specifier }), errorInEnglish);
    if (record instanceof Error) throw record;
    if (evaluate(record)) throw factError(fact('import.requiredAwait', { specifier }), errorInEnglish);
    return record.required();
  }

  private async find({ specifier, line, bare }: Request, importer: string): Promise<ModuleRecord> {
    const { files, stack } = this.host;
    const isLibrary =
      libraryFor(stack, specifier) ||
      this.providers.get(specifier)?.isFor(importer) ||
      (!importer && specifier.startsWith('part:'));
    if (isLibrary) return this.once(specifier, () => this.createLibrary(specifier));

    const path = isFileSpecifier(specifier) ? resolveFile(files, specifier, importer) : undefined;
    if (path === undefined) {
      const location = line === undefined ? undefined : { file: importer, line };
      throw new CompileError(explainMissing(this.host, specifier, importer), location);
    }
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

  private async createFile(path: string, scoped: boolean): Promise<ModuleRecord> {
    const { files, hooksFor, addStyle } = this.host;
    const source = files[path] ?? '';
    if (isScript(path)) {
      return scriptRecord(path, compileOnce(path, source), {
        hooks: hooksFor(path),
        import: (specifier) => this.import(specifier, path),
        require: (specifier) => this.require(specifier, path),
      });
    }
    if (isStyleSheet(path)) {
      const { css, names } = await loadStyleSheet({ files, path, scoped }, this.loadLibrary);
      return valueRecord(path, 'unknown', () => {
        addStyle(css);
        return { ...names };
      });
    }
    let value: unknown = source;
    if (path.endsWith('.json')) value = compileJson(path, source);
    else if (path.endsWith('.svg')) value = `data:image/svg+xml,${encodeURIComponent(source)}`;
    return valueRecord(path, 'unknown', () => value);
  }
}

const isScriptRecord = (record: ModuleRecord): record is ScriptRecord => 'compiled' in record;
