import MDXComponents from '@theme-original/MDXComponents';
import { Exercise, Explanation, Hint } from '../../learning/exercises';
import { Pitfall } from '../../learning/prose/Pitfall';
import { Recap } from '../../learning/prose/Recap';
import { Table } from '../../learning/prose/Table';
import { TryIt } from '../../learning/prose/TryIt';
import { VersionNote } from '../../learning/prose/VersionNote';
import { Sandbox } from '../../workbench/Sandbox';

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
