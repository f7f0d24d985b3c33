/** Models that are run without their app. */
export const MODELS = {
  'models.noneExported':
    'There is no entry file, and no model is exported by {paths}. Export one, or add index.js.',
  'models.notStarted': '{path} was not started: {reason}',
  'models.notLoaded': 'Not started, because of an error above: {paths}',
  'models.badPayload': 'The payload is not a value: {reason}. Text needs quotes.',
  'models.badOthers': '"Other fields" is not a value: {reason}. Text needs quotes.',
  'models.othersNotObject': '"Other fields" must be an object, as in { id: 1 }.',
  'models.dispatched': 'Dispatched {type}',
  'models.finished': '{type} finished',
  'models.finishedWith': '{type} finished with {result}',
  'models.failed': '{type} failed: {reason}',
} as const;
