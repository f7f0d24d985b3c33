import { loadProfile } from './profile';

loadProfile(2).then((profile) => console.log(profile));
