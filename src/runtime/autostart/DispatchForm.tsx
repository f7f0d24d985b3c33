import { useDispatch, type Model } from 'dva';
import { useRef, useState, type ReactNode } from 'react';
import { format } from './format';
import { actionsOf } from './readModels';

/** JavaScript, so that `{ id: 1 }` and callbacks work as well as JSON. */
function readValue(label: string, text: FormDataEntryValue | null): unknown {
  if (String(text).trim() === '') return undefined;
  try {
    return new Function(`return (${text}\n)`)();
  } catch (error) {
    throw new Error(`${label} is not a value: ${(error as Error).message}. Text needs quotes.`, {
      cause: error,
    });
  }
}

function readAction(form: FormData): { type: string } {
  const payload = readValue('The payload', form.get('payload'));
  const others = readValue('"Other fields"', form.get('others')) ?? {};
  if (typeof others !== 'object') throw new Error('"Other fields" must be an object, as in { id: 1 }.');
  return { ...others, type: String(form.get('type')), ...(payload !== undefined && { payload }) };
}

export function DispatchForm({ models }: { models: Model[] }): ReactNode {
  const dispatch = useDispatch();
  const [outcome, setOutcome] = useState({ text: '', isFault: false });
  const latest = useRef(0);
  const groups = models.map((model) => ({ ...model, actions: actionsOf(model) }));
  if (groups.every(({ actions }) => actions.length === 0))
    return <p>There are no reducers or effects yet.</p>;

  async function submit(form: FormData): Promise<void> {
    const turn = ++latest.current;
    const say = (text: string, isFault = false): unknown =>
      turn === latest.current && setOutcome({ text, isFault });
    let action: { type: string };
    try {
      action = readAction(form);
    } catch (error) {
      return void say((error as Error).message, true);
    }
    say(`Dispatched ${action.type}`);
    // A reducer's error is left to surface, with its line. An effect's has already reached onError.
    const result: unknown = dispatch(action);
    if (!(result instanceof Promise)) return;
    await result.then(
      (value) => say(`${action.type} finished${value === undefined ? '' : ` with ${format(value)}`}`),
      (error) =>
        say(`${action.type} failed: ${error instanceof Error ? error.message : format(error)}`, true),
    );
  }

  return (
    <form
      aria-label="Dispatch an action"
      onSubmit={(event) => {
        event.preventDefault();
        void submit(new FormData(event.currentTarget));
      }}
    >
      <label>
        Action
        <select name="type">
          {groups.map(({ namespace, actions }) => (
            <optgroup key={namespace} label={namespace}>
              {actions.map(({ type, kind }) => (
                <option key={type} value={type}>{`${type} (${kind})`}</option>
              ))}
            </optgroup>
          ))}
        </select>
      </label>
      <label>
        Payload
        <textarea name="payload" rows={2} spellCheck={false} placeholder="{ id: 1 }, 'text', or nothing" />
      </label>
      <details>
        <summary>Other fields of the action</summary>
        <textarea
          name="others"
          rows={2}
          spellCheck={false}
          aria-label="Other fields"
          placeholder="{ callback: console.log }"
        />
      </details>
      <div>
        <button>Dispatch</button>
        <output style={outcome.isFault ? { color: 'var(--danger)' } : undefined}>{outcome.text}</output>
      </div>
    </form>
  );
}
