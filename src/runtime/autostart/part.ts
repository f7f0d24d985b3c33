export { dispatchWritten } from './dispatchWritten';
export { startModels } from './startModels';
