import { RangeSet, StateEffect, StateField, type Extension, type Line, type Text } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutterLineClass, type DecorationSet } from '@codemirror/view';

export interface MarkedLines {
  errors: number[];
  revealed?: number;
}

export const markLines = StateEffect.define<MarkedLines>();

class GutterClass extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

interface Marks {
  text: DecorationSet;
  gutter: RangeSet<GutterMarker>;
}

/** A location comes from the frame, where the program can make one up. */
export const lineAt = (doc: Text, number: number | undefined): Line | undefined =>
  number !== undefined && Number.isInteger(number) && number >= 1 && number <= doc.lines
    ? doc.line(number)
    : undefined;

function build(doc: Text, { errors, revealed }: MarkedLines): Marks {
  const lines = [
    ...errors.map((number) => ({ line: lineAt(doc, number), name: 'cm-errorLine' })),
    { line: lineAt(doc, revealed), name: 'cm-revealedLine' },
  ].flatMap(({ line, name }) => (line ? [{ from: line.from, name }] : []));
  const text = lines.map(({ from, name }) => Decoration.line({ class: name }).range(from));

  const line = lineAt(doc, revealed);
  const found = line && /\byield\b.*?(?=;?\s*(\s\/\/.*)?$)/.exec(line.text);
  if (found) {
    const from = line.from + found.index;
    text.push(Decoration.mark({ class: 'cm-revealedYield' }).range(from, from + found[0].length));
  }
  const gutter = lines.map(({ from, name }) => new GutterClass(name).range(from));
  return { text: Decoration.set(text, true), gutter: RangeSet.of(gutter, true) };
}

/** Marks the lines that have errors, and the line that a panel points at. */
export const lineMarks: Extension = StateField.define<Marks>({
  create: () => ({ text: Decoration.none, gutter: RangeSet.empty }),
  update(marks, { effects, changes, newDoc }) {
    for (const effect of effects) if (effect.is(markLines)) return build(newDoc, effect.value);
    return changes.empty ? marks : { text: marks.text.map(changes), gutter: marks.gutter.map(changes) };
  },
  provide: (field) => [
    EditorView.decorations.from(field, (marks) => marks.text),
    gutterLineClass.from(field, (marks) => marks.gutter),
  ],
});
