import type { AnyNode } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { analyze } from 'eslint-scope';
import type { Program } from 'estree';
import MagicString from 'magic-string';
import { cleanText } from './cleanText';
import { catchStep } from './catchStep';
import { guardStep } from './guardStep';
import { locationStep } from './locationStep';
import { ModuleSyntax, type ModuleShape } from './moduleSyntax';
import { parseModule } from './parse';
import type { Step, Unit } from './step';
import { stripSyntax, type JsxRuntime } from './stripSyntax';
import { tailCallStep } from './tailCallStep';
import { throwStep } from './throwStep';
import { yieldStep } from './yieldStep';

const STEPS: Step[] = [locationStep, throwStep, catchStep, yieldStep, tailCallStep, guardStep];

/** Takes one script through every step. The result is still open to edits. */
export function instrument(
  file: string,
  source: string,
  jsx: JsxRuntime,
): { unit: Unit; shape: ModuleShape } {
  const text = cleanText(source).replace(/^#!.*/, '');
  const { ast, code } = parseModule(file, stripSyntax(file, text, jsx));
  const { scopes } = analyze(ast as unknown as Program, { ecmaVersion: 2022, sourceType: 'module' });
  const scope = scopes.find(({ type }) => type === 'module');
  if (!scope) throw new Error(`No module scope was found in ${file}.`);

  const unit: Unit = { file, ast, edits: new MagicString(code), scope };
  const moduleSyntax = new ModuleSyntax(unit);
  const steps = [moduleSyntax.step, ...STEPS];
  fullAncestor(ast, (node, _state, ancestors) => {
    for (const step of steps) step(node as AnyNode, ancestors as AnyNode[], unit);
  });
  return { unit, shape: moduleSyntax.shape };
}
