import { Codebase } from '../../../analysis/Codebase';
import { findModels } from '../../../analysis/models/findModels';
import type { Model } from '../../../analysis/models/readModel';
import { withoutComments } from '../../../analysis/skim/tokens';
import type { SourceLocation } from '../../../protocol/location';
import { isScript, type Files } from '../../../protocol/program';

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A pattern for `text` as a string literal. */
export const quoted = (text: string): string => `['"\`]${escapeRegExp(text)}['"\`]`;

/** The program's text without its comments. It confirms or places what was seen to happen, and no more. */
export class Source {
  private readonly texts = new Map<string, string>();
  readonly codebase: Codebase;
  private models?: Model[];

  constructor(private readonly files: Files) {
    this.codebase = new Codebase(files);
  }

  text(file: string): string {
    const text = this.texts.get(file) ?? withoutComments(file, this.files[file] ?? '');
    this.texts.set(file, text);
    return text;
  }

  /** The text of a file before a line, on it, and after it. */
  around({ file, line }: SourceLocation): { before: string; line: string; after: string } {
    const lines = this.text(file).split(/(?<=\n)/);
    return {
      before: lines.slice(0, line - 1).join(''),
      line: lines[line - 1] ?? '',
      after: lines.slice(line).join(''),
    };
  }

  /** The line of the last pattern, in the first file that has them all in order. */
  find(...patterns: string[]): SourceLocation | undefined {
    for (const file of Object.keys(this.files).filter(isScript)) {
      const text = this.text(file);
      let index = 0;
      const hasAll = patterns.every((pattern) => {
        const offset = text.slice(index).search(new RegExp(pattern));
        index += offset;
        return offset >= 0;
      });
      if (hasAll) return { file, line: text.slice(0, index).split('\n').length };
    }
    return undefined;
  }

  /** The strings that follow `case`, which in a plain reducer are action types. */
  caseLabels(): string[] {
    const texts = Object.keys(this.files)
      .filter(isScript)
      .map((file) => this.text(file));
    return texts.flatMap((text) => text.match(/(?<=\bcase\s+['"]).+?(?=['"])/g) ?? []);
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
