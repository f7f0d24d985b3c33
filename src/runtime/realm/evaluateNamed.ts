import { reserveLines } from '../errors/scriptLines';

let isHidden: boolean | undefined;

/**
 * True in WebKit, where evaluated code has no file and no line in a stack, whatever its `sourceURL`. Do not ask at the top
 * of a module: to read a stack there, V8 compiles the whole bundle again.
 */
export const hidesEvaluatedCode = (): boolean =>
  (isHidden ??= !String((0, eval)('new Error().stack\n//# sourceURL=named')).includes('named:'));

type Script = HTMLScriptElement & { value?: unknown };

/** Evaluates an expression that carries `name` as its `sourceURL`, so that stacks have its lines in every browser. */
export function evaluateNamed(code: string, name: string): unknown {
  // In WebKit too, since a script element would not throw its syntax error to us.
  const value: unknown = (0, eval)(code);
  if (!hidesEvaluatedCode()) return value;
  const script: Script = document.createElement('script');
  const offset = reserveLines(name, code.split('\n').length);
  script.text = `${'\n'.repeat(offset)}document.currentScript.value=${code}`;
  (document.documentElement ?? document).append(script);
  script.remove();
  return script.value ?? value;
}

/** The same for the first `new Function` that `work` makes, which is how react-live evaluates. */
export function withNamedFunction(name: string, work: () => void): void {
  if (!hidesEvaluatedCode()) return work();
  const original = Function;
  const construct = (_: unknown, texts: string[]): object => {
    window.Function = original;
    return evaluateNamed(`(function(${texts.slice(0, -1).join()}\n) {\n${texts.at(-1)}\n})`, name) as object;
  };
  window.Function = new Proxy<FunctionConstructor>(original, { construct });
  try {
    work();
  } finally {
    window.Function = original;
  }
}
