import { transform } from 'sucrase';
import { transformsFor } from '../../analysis/syntax/parseScript';
import { isTypeScript } from '../../protocol/program';
import { fact } from '../../protocol/sentences/fact';
import { CompileError, lineAt } from './CompileError';
import { findLookAlike } from './lookAlikes';

/** `production` is the automatic runtime without the details that React's warnings quote. */
export type JsxRuntime = 'automatic' | 'production' | 'classic';

const FLOW_PRAGMA = /^\s*(\/\/|\/?\*+)\s*@flow\b/m;

type ParseFailure = Error & { pos?: number };

/** Turns JSX and TypeScript into JavaScript. Every line stays where it was. */
export function stripSyntax(file: string, source: string, jsxRuntime: JsxRuntime): string {
  const transforms = transformsFor(file);
  if (!isTypeScript(file) && FLOW_PRAGMA.test(source)) transforms.push('flow');
  const strip = (text: string): string =>
    transform(text, {
      transforms,
      disableESTransforms: true,
      jsxRuntime: jsxRuntime === 'classic' ? 'classic' : 'automatic',
      // The classic form's debug props (__self, __source) make React 19 warn about an outdated transform.
      production: jsxRuntime !== 'automatic',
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
    const reason =
      source[pos] === '@' && /constructor\s*\(/.test(source)
        ? fact('compile.memberDecorator')
        : message.replace(`Error transforming ${file}: `, '').replace(/ \(\d+:\d+\)$/, '');
    throw (
      findLookAlike(file, source, pos, failsAt) ??
      new CompileError(reason, { file, line: lineAt(source, pos) })
    );
  }
}
