/** The map as the build lays it out. Lengths are in pixels at its natural size; the page scales them all alike. */

export interface Point {
  x: number;
  y: number;
}

export interface MapEdge {
  from: string;
  to: string;
  /** SVG path data. */
  path: string;
}

/** The map at one width. */
export interface Arrangement {
  width: number;
  height: number;
  /** The top left corner of each area's card. */
  corners: Record<string, Point>;
  edges: MapEdge[];
}

export interface MapLayout {
  /** The height of each lesson's row. */
  rowHeights: Record<string, number>;
  wide: Arrangement;
  narrow: Arrangement;
}

/** What the home page needs beyond the lesson graph. */
export interface HomeData {
  layout: MapLayout;
  lessonDescriptions: Record<string, string>;
  areaDescriptions: Record<string, string | undefined>;
  questions: { text: string; url: string }[];
}

/** The measures of an area's card, which the layout and the style sheet must agree on. */
export const CARD = {
  width: 216,
  header: 42,
  footer: 10,
  dotX: 31,
  labelX: 45,
  fontSize: 13,
  lineHeight: 16,
};
