import type { AnyNode } from 'acorn';
import { Codebase } from '../../../analysis/Codebase';
import { findModels } from '../../../analysis/models/findModels';
import type { Model } from '../../../analysis/models/readModel';
import type { NodeOf, Script } from '../../../analysis/syntax/Script';
import type { Value } from '../../../analysis/values/value';
import type { SourceLocation } from '../../../protocol/location';
import type { Files } from '../../../protocol/program';

/** One file of the program, and the values of its expressions. */
export interface Code {
  script: Script;
  valueOf(node: AnyNode): Value;
}

/** A stack gives a line on which the expression starts or, in a chain, one on which its last name stands. */
export function isOnLine(node: AnyNode, line: number): boolean {
  const head = node.type === 'CallExpression' || node.type === 'NewExpression' ? node.callee : node;
  return node.loc?.start.line === line || (head.type === 'MemberExpression' && head.loc?.end.line === line);
}

/** The program's files, to confirm or place what was seen to happen. Each is parsed when it is first asked for. */
export class Source {
  private readonly codebase: Codebase;
  private models?: Model[];

  constructor(private readonly files: Files) {
    this.codebase = new Codebase(files);
  }

  file(path: string): Code | undefined {
    const script = this.codebase.script(path);
    return script && { script, valueOf: (node) => this.codebase.valueOf(script, node) };
  }

  /** The files worth parsing. Their text only rules them out, and never decides anything. */
  filesWith(mayHold: (text: string) => boolean): Code[] {
    return this.codebase.scriptPaths.flatMap(
      (path) => (mayHold(this.files[path] ?? '') && this.file(path)) || [],
    );
  }

  /** The nodes of a type on a line, outermost first. */
  at<Type extends AnyNode['type']>(location: SourceLocation | undefined, type: Type): [NodeOf<Type>, Code][] {
    const code = location && this.file(location.file);
    if (!code) return [];
    return code.script.all(type).flatMap((node) => (isOnLine(node, location.line) ? [[node, code]] : []));
  }

  /** The first of these questions parses the files that may hold a model. */
  findModel(namespace: string): Model | undefined {
    return this.allModels().find((model) => model.namespace === namespace);
  }

  /** Where a model declares the reducer or effect for `type`. */
  findMember(section: 'reducers' | 'effects', type: string): SourceLocation | undefined {
    return this.allModels()
      .flatMap((model) => model[section].filter(({ name }) => `${model.namespace}/${name}` === type))
      .at(0)?.location;
  }

  private allModels(): Model[] {
    return (this.models ??= findModels(this.codebase));
  }
}
