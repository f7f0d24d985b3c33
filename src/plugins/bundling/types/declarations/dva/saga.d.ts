// dva runs its own redux-saga 0.16, whatever version the program imports.
export * from 'dva-core>redux-saga';
export { default } from 'dva-core>redux-saga';
