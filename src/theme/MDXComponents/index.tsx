import MDXComponents from '@theme-original/MDXComponents';
import { Exercise, Explanation, Hint } from '../../features/learning/exercises';
import { Pitfall } from '../../features/learning/prose/Pitfall';
import { Recap } from '../../features/learning/prose/Recap';
import { Table } from '../../features/learning/prose/Table';
import { TryIt } from '../../features/learning/prose/TryIt';
import { VersionNote } from '../../features/learning/prose/VersionNote';
import { Sandbox } from '../../workbench/sandbox/Sandbox';

/** The tags that a lesson can use with no import. */
export default {
  ...MDXComponents,
  table: Table,
  Exercise,
  Explanation,
  Hint,
  Pitfall,
  Recap,
  Sandbox,
  TryIt,
  VersionNote,
};
