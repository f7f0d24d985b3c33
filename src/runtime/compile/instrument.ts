import type { AnyNode } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { catchStep } from './catchStep';
import { guardStep } from './guardStep';
import { locationStep } from './locationStep';
import { ModuleSyntax, type ModuleShape } from './moduleSyntax';
import { readUnit } from './readUnit';
import type { Step, Unit } from './step';
import type { JsxRuntime } from './stripSyntax';
import { tailCallStep } from './tailCallStep';
import { throwStep } from './throwStep';
import type { Dialect } from './toJavaScript';
import { yieldStep } from './yieldStep';

const STEPS: Step[] = [locationStep, throwStep, catchStep, yieldStep, tailCallStep, guardStep];

/** Takes one script through every step. The result is still open to edits. */
export function instrument(
  file: string,
  source: string,
  jsx: JsxRuntime,
  dialect?: Dialect,
): { unit: Unit; shape: ModuleShape } {
  const unit = readUnit(file, source, jsx, dialect);
  const moduleSyntax = new ModuleSyntax(unit);
  const steps = [moduleSyntax.step, ...STEPS];
  fullAncestor(unit.ast, (node, _state, ancestors) => {
    for (const step of steps) step(node as AnyNode, ancestors as AnyNode[], unit);
  });
  return { unit, shape: moduleSyntax.shape };
}
