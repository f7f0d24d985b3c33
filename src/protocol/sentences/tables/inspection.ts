/** Words inside the values and traces that the console and the inspector show. */
export const INSPECTION = {
  'value.moreEntries': '… {count} more',
  'value.moreCharacters': '… ({count} more characters)',
  'value.unreadable': '[unreadable]',
} as const;
