import type { Words } from '../../../protocol/sentences/fact';
import type { StepEntry } from '../../../protocol/trace';
import type { Value } from '../../../protocol/value';
import { join, wordsOf } from '../../values/line';
import { snapshot } from '../../values/snapshot';
import { isObject } from '../isObject';
import { isWatchingHelper, libraryNameOf, nameOf } from '../sagas/functionNames';
import { typesOfPattern } from '../sagas/readInstruction';
import { argumentsOf } from '../sagas/scopes';
import { typeAsText } from '../stores/bookkeeping';
import type { TracedRun, TracedStep } from '../types';
import { brief, without } from './brief';

type Wording = Pick<StepEntry, 'verb' | 'subject' | 'awaits'> & { args: unknown[] };

const isTask = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && value['@@redux-saga/TASK'] === true;

const taskName = ({ name, meta }: Record<string, unknown>): string =>
  String((isObject(meta) ? meta.name : name) || 'anonymous');

function patternText(pattern: unknown): string {
  return typesOfPattern(pattern).join(', ') || (pattern === undefined ? 'channel' : nameOf(pattern));
}

function wordCall({ kind, payload, run }: TracedStep): Wording {
  const args = argumentsOf(payload);
  const known = libraryNameOf(payload.fn);
  if (isWatchingHelper(payload.fn)) {
    return {
      verb: nameOf(payload.fn),
      subject: patternText(args[typeof args[0] === 'number' ? 1 : 0]),
      args,
    };
  }
  if (known === 'retry') return { verb: known, subject: nameOf(args[2]), args };
  if (known === 'delay' && !run.edition.lacks.includes(known)) return { verb: known, subject: '', args };
  return { verb: payload.detached ? 'spawn' : kind, subject: nameOf(payload.fn), args };
}

function wordPut({ payload: { action, channel, resolve }, run }: TracedStep): Wording {
  const verb = resolve ? run.edition.resolvingPut : 'put';
  if (channel || !isObject(action)) return { verb, subject: channel ? 'channel' : '', args: [action] };
  const rest = without(action, 'type');
  return { verb, subject: typeAsText(action.type), args: Object.keys(rest).length > 0 ? [rest] : [] };
}

/** The step in the words in which the reader wrote it. */
export function wordStep(step: TracedStep): Wording {
  const { kind, payload, effect } = step;
  switch (kind) {
    case 'call':
    case 'cps':
    case 'fork':
      return wordCall(step);
    case 'put':
      return wordPut(step);
    case 'take':
      return {
        verb: kind,
        subject: patternText(payload.pattern),
        args: [],
        awaits: typesOfPattern(payload.pattern),
      };
    case 'actionChannel':
      return { verb: kind, subject: patternText(payload.pattern), args: [] };
    case 'select':
      return { verb: kind, subject: selectorText(payload.selector), args: argumentsOf(payload) };
    case 'cancel':
    case 'join':
      return { verb: kind, subject: isTask(payload) ? taskName(payload) : '', args: [] };
    case 'promise':
    case 'iterator':
      return { verb: 'yield', subject: kind === 'promise' ? 'Promise' : 'Generator', args: [] };
    case 'value':
      return { verb: 'yield', subject: '', args: [effect] };
    default:
      return { verb: kind, subject: '', args: [] };
  }
}

/** An inline selector has no name, and the libraries' default one has a meaningless one. */
function selectorText(selector: unknown): string {
  const name = nameOf(selector);
  return name === 'anonymous' || libraryNameOf(selector) ? '' : name;
}

/** Tasks and dva's callbacks on an action are the libraries' business, and are left out. */
export function picture(value: unknown, maxValues: number): Value {
  if (isTask(value)) return { kind: 'object', text: `Task ${taskName(value)}` };
  const isEffectAction = isObject(value) && Object.hasOwn(value, '__dva_resolve');
  return snapshot(isEffectAction ? without(value) : value, { maxValues });
}

/** What tells a run from others of the same name: its action's payload, or its arguments. */
export function inputOf({ trigger, model, args }: TracedRun): Words {
  if (trigger) {
    const rest = without(trigger.action, 'type');
    const values = Object.values(Object.getOwnPropertyDescriptors(rest));
    return values.length === 0 ? '' : wordsOf(brief(values.length === 1 ? values[0]?.value : rest));
  }
  const isPlain = (arg: unknown): boolean => !isObject(arg) && typeof arg !== 'function';
  return model ? '' : wordsOf(join(args.filter(isPlain).map(brief), ', '));
}
