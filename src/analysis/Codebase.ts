import type { AnyNode } from 'acorn';
import { isScript, type Files } from '../protocol/program';
import { exportsOf } from './exports';
import { isFileSpecifier, resolveFile } from './resolveFile';
import { ParseFault, parseScript, type Parse } from './syntax/parseScript';
import { Script } from './syntax/Script';
import { Evaluator } from './values/Evaluator';
import { memberOf, merge, UNKNOWN, type Value } from './values/value';

/** The files of a project, each parsed when it is first asked for. Nothing in them is ever run. */
export class Codebase {
  private readonly parsed = new Map<string, Script | ParseFault>();
  private readonly modules = new Map<string, Value>();
  private readonly evaluator = new Evaluator({
    imported: (importer, specifier, name) => this.imported(importer.path, specifier, name),
    required: (importer, specifier) => {
      const script = this.script(this.resolve(specifier, importer.path) ?? '');
      const commonJs = script && exportsOf(script).commonJs;
      return commonJs ? this.valueOf(script, commonJs) : this.imported(importer.path, specifier, '*');
    },
  });

  constructor(
    readonly files: Files,
    private readonly parse: Parse = parseScript,
  ) {}

  get scriptPaths(): string[] {
    return Object.keys(this.files).filter(isScript);
  }

  /** Undefined for what is no script, or does not parse. */
  script(path: string): Script | undefined {
    const result = this.parseOnce(path);
    return result instanceof Script ? result : undefined;
  }

  faultIn(path: string): ParseFault | undefined {
    const result = this.parseOnce(path);
    return result instanceof ParseFault ? result : undefined;
  }

  /** The file that an import names. Teams alias the folders of `src`, so `utils/model` may be one. */
  resolve(specifier: string, importer: string): string | undefined {
    return resolveFile(this.files, isFileSpecifier(specifier) ? specifier : `@/${specifier}`, importer);
  }

  valueOf(script: Script, node: AnyNode): Value {
    return this.evaluator.valueOf(script, node);
  }

  /** A file's exports, as `import * as` gives them. */
  moduleOf(path: string): Value {
    const known = this.modules.get(path);
    const script = this.script(path);
    if (known || !script) return known ?? UNKNOWN;
    // Files that pass each other on meet this.
    this.modules.set(path, UNKNOWN);

    const { named, stars, commonJs } = exportsOf(script);
    const passedOn = stars.map((specifier) => this.imported(path, specifier, '*'));
    const module = merge(commonJs ? [this.valueOf(script, commonJs)] : passedOn, { file: path, line: 1 });
    module.members.delete('default');
    if (commonJs) named.set('default', { node: commonJs });
    for (const [name, { node, from }] of named) {
      const read = (): Value =>
        from ? this.imported(path, from.specifier, from.name) : this.valueOf(script, node);
      module.members.set(name, { location: script.locate(node), value: once(read) });
    }
    this.modules.set(path, module);
    return module;
  }

  private imported(importer: string, specifier: string, name: string): Value {
    const path = this.resolve(specifier, importer);
    if (path === undefined && isFileSpecifier(specifier)) return UNKNOWN;
    const module: Value = path === undefined ? { kind: 'package', specifier, path: [] } : this.moduleOf(path);
    return name === '*' ? module : memberOf(module, name);
  }

  private parseOnce(path: string): Script | ParseFault | undefined {
    if (!isScript(path) || !Object.hasOwn(this.files, path)) return undefined;
    if (!this.parsed.has(path)) this.parsed.set(path, this.parse(path, this.files[path] ?? ''));
    return this.parsed.get(path);
  }
}

/** A value that leads back to itself is unknown. */
function once(read: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    if (value) return value;
    value = UNKNOWN;
    return (value = read());
  };
}
