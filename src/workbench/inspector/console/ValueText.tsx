import type { ReactNode } from 'react';
import type { Value } from '../../../protocol/value';
import styles from './Value.module.css';

const LITERAL = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\b(?:\d+(?:\.\d+)?n?|true|false|null|undefined|NaN)\b)/;
const LONGEST_TINTED = 300;

/** A value on one line, with the literals inside an object tinted as in the editor. */
export function ValueText({ value: { kind, text } }: { value: Value }): ReactNode {
  if (kind !== 'object' || text.length > LONGEST_TINTED) return <span className={styles[kind]}>{text}</span>;
  return text.split(LITERAL).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <span key={index} className={/^['"]/.test(piece) ? styles.string : styles.number}>
        {piece}
      </span>
    ),
  );
}
