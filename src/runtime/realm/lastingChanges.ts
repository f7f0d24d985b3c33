let changed = false;

/** True once a program has done something that only a new frame can undo. */
export const hasLastingChanges = (): boolean => changed;

export function watchLastingChanges(): void {
  const lasting: [object, string][] = [
    [CustomElementRegistry.prototype, 'define'],
    [Document.prototype, 'open'],
    [Document.prototype, 'write'],
    [Document.prototype, 'writeln'],
  ];
  for (const [owner, name] of lasting) {
    const original = Reflect.get(owner, name) as (...args: unknown[]) => unknown;
    Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
      changed = true;
      return original.apply(this, args);
    });
  }
}
