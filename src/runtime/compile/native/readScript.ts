import type { AnyNode } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import MagicString from 'magic-string';
import * as dialect from '../dialect/part';
import { isCommonJs, ModuleSyntax, type ModuleShape } from '../moduleSyntax';
import { readUnit } from '../readUnit';
import type { Unit } from '../step';
import type { JsxRuntime } from '../stripSyntax';

export interface ReadScript {
  unit: Unit;
  shape: ModuleShape;
  commonJs: boolean;
}

/** A script's imports and exports as the frame finds them, with its code left as it is. */
export function readScript(file: string, source: string, jsx: JsxRuntime): ReadScript {
  const unit = readUnit(file, source, jsx, dialect);
  const scratch = { ...unit, edits: new MagicString(unit.edits.original) };
  const { step, shape } = new ModuleSyntax(scratch);
  fullAncestor(unit.ast, (node, _state, ancestors) => step(node as AnyNode, ancestors as AnyNode[], scratch));
  return { unit, shape, commonJs: isCommonJs(unit, shape) && !shape.awaits };
}
