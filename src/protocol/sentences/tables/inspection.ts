/** Words inside the values and traces that the console and the inspector show. */
export const INSPECTION = {} as const;
