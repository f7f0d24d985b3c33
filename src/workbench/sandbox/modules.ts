import { OnDemand } from '../../kit/state/OnDemand';

// What a sandbox fetches once it is near the viewport.
export const liveModule = new OnDemand(() => import('./live'));
export const editorModule = new OnDemand(() => import('../editor/Editor'));
export const inspectorModule = new OnDemand(() => import('../inspector/InspectorPanel'));
