import { Fragment, useState, type ReactNode } from 'react';
import type { Value } from '../../../protocol/value';
import styles from './Console.module.css';
import type { Row } from './ConsoleLog';
import { Expander } from './Expander';
import { ValueText } from './ValueText';
import { ValueTree } from './ValueTree';

const DEEPEST_INDENT = 8;
/** Later rows are plain, to keep a flood cheap, and are reached by the arrow keys rather than by Tab. */
const RICH_ROWS = 50;

export function ConsoleRow({ row, position }: { row: Row; position: number }): ReactNode {
  const [expanded, setExpanded] = useState<Value[]>([]);
  const rich = position < RICH_ROWS;
  const toggle = (value: Value): void =>
    setExpanded(
      expanded.includes(value) ? expanded.filter((other) => other !== value) : [...expanded, value],
    );

  const show = (value: Value): ReactNode => {
    const text = value.kind === 'string' || !rich ? value.text : <ValueText value={value} />;
    if (!value.entries?.length) return text;
    return (
      <Expander expanded={expanded.includes(value)} onToggle={() => toggle(value)} tabIndex={rich ? 0 : -1}>
        {text}
      </Expander>
    );
  };

  const indent = row.depth > 0 ? { textIndent: `${Math.min(row.depth, DEEPEST_INDENT) * 2}ch` } : undefined;
  // What is expanded goes after the row, whose text stays exactly what was logged.
  return (
    <>
      <div className={styles.row} data-level={row.level} style={indent}>
        {row.values.map((value, index) => (
          <Fragment key={index}>
            {index > 0 && ' '}
            {show(value)}
          </Fragment>
        ))}
      </div>
      {expanded.length > 0 && (
        <div className={styles.details}>
          {row.values.map(
            (value, index) => expanded.includes(value) && <ValueTree key={index} value={value} entriesOnly />,
          )}
        </div>
      )}
    </>
  );
}
