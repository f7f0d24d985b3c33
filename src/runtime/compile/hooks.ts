/** The functions that the compile steps make a file call. Each file gets its own, which know its name. */
export interface FileHooks {
  __guard(line: number, isLoop?: boolean): void;
  __resume<Value>(value: Value): Value;
  __thrown<Value>(line: number, value: Value): Value;
  __caught<Value>(value: Value): Value;
}

export const FILE_HOOKS: (keyof FileHooks)[] = ['__guard', '__resume', '__thrown', '__caught'];
