import type { Heading, Root } from 'mdast';

/** Gives a `<Recap>` its heading, unless the author has put one straight before it. */
export function remarkRecap(): (tree: Root) => void {
  return ({ children }) => {
    const index = children.findIndex((node) => node.type === 'mdxJsxFlowElement' && node.name === 'Recap');
    if (index === -1 || children[index - 1]?.type === 'heading') return;
    const heading: Heading = { type: 'heading', depth: 2, children: [{ type: 'text', value: 'Recap' }] };
    children.splice(index, 0, heading);
  };
}
