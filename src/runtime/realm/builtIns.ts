const { defineProperty, deleteProperty, getOwnPropertyDescriptor, isExtensible, ownKeys } = Reflect;
const { is, create } = Object;

interface Original {
  object: object;
  keys: PropertyKey[];
  descriptors: Record<PropertyKey, PropertyDescriptor | undefined>;
}

function objectsToWatch(): object[] {
  const classes = [
    ...[Object, Function, Array, String, Number, Boolean, Symbol, BigInt, RegExp, Date, Error, Promise],
    ...[Map, Set, WeakMap, WeakSet, URL, URLSearchParams, Request, Response, Headers, Storage],
    ...[
      EventTarget,
      Event,
      Node,
      Element,
      HTMLElement,
      HTMLInputElement,
      HTMLFormElement,
      Document,
      Navigator,
    ],
  ];
  const generators = Object.getPrototypeOf(Object.getPrototypeOf((function* () {})())) as object;
  return [
    ...[window, document, navigator, performance, crypto, console, Math, JSON, Reflect, Intl, generators],
    ...classes.flatMap((owner) => [owner, owner.prototype as object]),
  ];
}

function record(object: object): Original {
  const keys = ownKeys(object);
  const descriptors = create(null) as Original['descriptors'];
  for (const key of keys) descriptors[key] = getOwnPropertyDescriptor(object, key);
  return { object, keys, descriptors };
}

// Indexed loops and captured functions only: the program may have broken any method.
function restore({ object, keys, descriptors }: Original): boolean {
  let whole = isExtensible(object);
  const present = ownKeys(object);
  for (let index = 0; index < present.length; index += 1) {
    const key = present[index] as PropertyKey;
    if (!descriptors[key] && !deleteProperty(object, key)) whole = false;
  }
  for (let index = 0; index < keys.length; index += 1) {
    const key = keys[index] as PropertyKey;
    const was = descriptors[key] as PropertyDescriptor;
    const now = getOwnPropertyDescriptor(object, key);
    const same = now && is(now.value, was.value) && now.get === was.get && now.writable === was.writable;
    if (!same && !defineProperty(object, key, was)) whole = false;
  }
  return whole;
}

/**
 * Remembers the window and the built-in objects as they are. The function that it returns puts them back,
 * and says false if a change cannot be undone, as after `Object.freeze(Array.prototype)`.
 */
export function rememberBuiltIns(): () => boolean {
  const originals = objectsToWatch().map(record);
  return () => {
    let whole = true;
    for (let index = 0; index < originals.length; index += 1) {
      if (!restore(originals[index] as Original)) whole = false;
    }
    return whole;
  };
}
