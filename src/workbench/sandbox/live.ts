// The parts of a sandbox that its static look does not need.
export { Diagnoses } from '../inspector/diagnoses/Diagnoses';
export { Alerts } from './parts/Alerts';
export { Announcer } from './parts/Announcer';
export { Frame } from './parts/Frame';
export { ModelForm } from './parts/ModelForm';
export { Notices } from './parts/Notices';
