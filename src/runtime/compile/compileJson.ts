import { cleanText } from './cleanText';
import { CompileError, lineAt } from './CompileError';
import { findLookAlike } from './lookAlikes';
import { parseModule } from './parse';

export function compileJson(file: string, source: string): unknown {
  const text = cleanText(source);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    // Browsers do not always say where; JavaScript's parser finds most of the rest.
    if (position === undefined) parseModule(file, `(${text}\n)`);
    const offset = Number(position ?? 0);
    throw (
      findLookAlike(file, text, offset) ?? new CompileError(message, { file, line: lineAt(text, offset) })
    );
  }
}
