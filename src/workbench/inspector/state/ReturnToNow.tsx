import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Inspector } from '../Inspector';
import parts from '../parts/parts.module.css';

export function ReturnToNow({ inspector }: { inspector: Inspector }): ReactNode {
  return (
    <button
      type="button"
      className={parts.button}
      aria-disabled={inspector.travelledTo === null}
      onClick={() => inspector.travel(null)}
    >
      <Translate id="inspector.state.now">Back to now</Translate>
    </button>
  );
}
