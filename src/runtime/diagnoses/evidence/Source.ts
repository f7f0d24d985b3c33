import type { SourceLocation } from '../../../protocol/location';
import { isScript, type Files } from '../../../protocol/program';

/** Strings are matched too, so that a `//` inside one is not taken for a comment. */
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1).)*\1|`(?:\\.|[^`])*`/g;

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A pattern for `text` as a string literal. */
export const quoted = (text: string): string => `['"\`]${escapeRegExp(text)}['"\`]`;

/** The program's text without its comments. It confirms or places what was seen to happen, and no more. */
export class Source {
  private readonly texts = new Map<string, string>();

  constructor(private readonly files: Files) {}

  text(file: string): string {
    const text =
      this.texts.get(file) ??
      (this.files[file] ?? '').replace(COMMENT_OR_STRING, (match) =>
        match.startsWith('/') ? match.replace(/./g, ' ') : match,
      );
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

  /** Where a model declares the reducer or effect for `type`. */
  findMember(section: 'reducers' | 'effects', type: string): SourceLocation | undefined {
    const [namespace = '', ...name] = type.split('/');
    const member = `(?<![\\w$.])${escapeRegExp(name.join('/'))}['"]?\\s*[(:,]`;
    return this.find(`namespace\\s*:\\s*${quoted(namespace)}`, `\\b${section}\\b`, member);
  }
}
