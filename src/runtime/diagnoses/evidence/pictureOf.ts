import { snapshot } from '../../values/snapshot';

/** A text that is the same for values with the same contents, as far as their first values tell. */
export const pictureOf = (value: unknown): string => JSON.stringify(snapshot(value, { maxValues: 2000 }));
