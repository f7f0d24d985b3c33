const HUES = 6;

/** The colour of an area's card and of the lines that leave it, by the area's place in the order. */
export const areaHue = (index: number): string => `var(--km-area-${(index % HUES) + 1})`;
