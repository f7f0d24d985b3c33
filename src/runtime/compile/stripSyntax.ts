import { transform } from 'sucrase';
import { transformsFor } from '../../analysis/syntax/parseScript';
import { CompileError, lineAt } from './CompileError';
import { findLookAlike } from './lookAlikes';

export type JsxRuntime = 'automatic' | 'classic';

type ParseFailure = Error & { pos?: number };

/** Turns JSX and TypeScript into JavaScript. Every line stays where it was. */
export function stripSyntax(file: string, source: string, jsxRuntime: JsxRuntime): string {
  const strip = (text: string): string =>
    transform(text, {
      transforms: transformsFor(file),
      disableESTransforms: true,
      jsxRuntime,
      // The classic form's debug props (__self, __source) make React 19 warn about an outdated transform.
      production: jsxRuntime === 'classic',
      filePath: file,
    }).code;

  function failsAt(text: string): number | undefined {
    try {
      return void strip(text);
    } catch (error) {
      return (error as ParseFailure).pos ?? 0;
    }
  }

  try {
    return strip(source);
  } catch (error) {
    const { message, pos = 0 } = error as ParseFailure;
    const reason = message.replace(`Error transforming ${file}: `, '').replace(/ \(\d+:\d+\)$/, '');
    throw (
      findLookAlike(file, source, pos, failsAt) ??
      new CompileError(reason, { file, line: lineAt(source, pos) })
    );
  }
}
