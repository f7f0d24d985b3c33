/** Makes `target.onload = …` and its like work, as they do on the browser's own event targets. */
export function addHandlerProperties(target: EventTarget, types: string[]): void {
  for (const type of types) {
    const name = `on${type}`;
    Reflect.set(target, name, null);
    target.addEventListener(type, (event) => {
      const handler: unknown = Reflect.get(target, name);
      if (typeof handler === 'function') handler.call(target, event);
    });
  }
}
