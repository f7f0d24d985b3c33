import type { LessonNode } from '../../../protocol/course/graph';
import { CARD } from '../../../protocol/course/map';

export type MapLesson = Pick<LessonNode, 'id' | 'area' | 'label' | 'requires'>;

export interface Card {
  area: string;
  height: number;
  /** `y` is the middle of the row, from the top of the card. */
  rows: { id: string; y: number; height: number }[];
}

const ROW_PADDING = 12;
const LABEL_WIDTH = CARD.width - CARD.labelX - 8;

/** In ems, a little generous for Inter, so that a fallback font fits too. */
function letterWidth(letter: string): number {
  if (/[ijlrtfI.,:;'/ ]/.test(letter)) return 0.33;
  if (/[mwMW@]/.test(letter)) return 0.9;
  if (/[A-Z]/.test(letter)) return 0.7;
  return letter > '\u2e7f' ? 1 : 0.6;
}

export function countLines(label: string): number {
  const widthOf = (text: string): number =>
    [...text].reduce((sum, letter) => sum + letterWidth(letter) * CARD.fontSize, 0);
  let lines = 1;
  let used = 0;
  for (const word of label.split(' ')) {
    if (used > 0 && used + widthOf(word) > LABEL_WIDTH) [lines, used] = [lines + 1, 0];
    used += widthOf(word);
    for (; used > LABEL_WIDTH; used -= LABEL_WIDTH) lines += 1;
    used += widthOf(' ');
  }
  return lines;
}

export function measureCards(lessons: MapLesson[]): Card[] {
  return [...new Set(lessons.map(({ area }) => area))].map((area) => {
    let bottom = CARD.header;
    const rows = lessons
      .filter((lesson) => lesson.area === area)
      .map(({ id, label }) => {
        const height = ROW_PADDING + countLines(label) * CARD.lineHeight;
        bottom += height;
        return { id, y: bottom - height / 2, height };
      });
    return { area, rows, height: bottom + CARD.footer };
  });
}
