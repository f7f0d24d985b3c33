// These two plugins ship no types.
declare module 'dva-loading' {
  export default function createLoading(): import('dva').Hooks;
}

declare module 'dva-immer' {
  export default function createImmer(): import('dva').Hooks;
}
