// What a sandbox loads with its editor, or as soon as it has stored work.
export { History } from './History';
export { HistoryViews } from './views/HistoryViews';
