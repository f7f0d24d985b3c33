export * from 'dva/saga';
export { default } from 'dva/saga';
