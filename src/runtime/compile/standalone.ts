// What a downloaded project's Vite plugin takes from the frame's compiler, so that both read code alike.
export { assetUrl } from '../../protocol/files/assets';
export { isScript } from '../../protocol/program';
export { svgModule } from '../modules/svgModule';
export { readScript } from './native/readScript';
export { runCommonJs, toNativeModule } from './native/toNativeModule';
