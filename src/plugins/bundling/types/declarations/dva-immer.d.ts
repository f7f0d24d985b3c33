import type { Hooks } from 'dva';

export function enableES5(): void;
export function enableAllPlugins(): void;

/** A plugin that lets reducers change a draft of the state in place. */
export default function createImmer(): Hooks;
