import { tsxLanguage } from '@codemirror/lang-javascript';
import * as React from 'react';

const OWN_SCOPE = ['Block', 'ClassBody', 'ParamList', 'ArrowFunction'];
const BEFORE_THE_VALUE = ['ImportDeclaration', 'LineComment', 'BlockComment', ';'];

/** The names that a snippet uses and does not declare at its top level. */
function freeNames(code: string): Set<string> {
  const tree = tsxLanguage.parser.parse(code);
  const names = new Set<string>();
  tree.iterate({
    enter({ name, from, to, node }) {
      const isShorthand = name === 'PropertyDefinition' && !node.nextSibling;
      if (name === 'VariableName' || name === 'JSXIdentifier' || isShorthand) names.add(code.slice(from, to));
    },
  });
  tree.iterate({
    enter({ name, from, to, node }) {
      const isShorthand = name === 'PatternProperty' && node.firstChild?.nextSibling?.name !== ':';
      const declared = name === 'VariableDefinition' ? { from, to } : isShorthand && node.firstChild;
      if (declared) names.delete(code.slice(declared.from, declared.to));
      return !OWN_SCOPE.includes(name);
    },
  });
  return names;
}

/** Writes out the imports that react-live supplies. An inline snippet becomes the default export. */
export function snippetToModule(code: string, isInline: boolean): string {
  const free = freeNames(code);
  const fromReact = Object.keys(React).filter((name) => free.has(name));
  const imports = [
    free.has('React') && "import React from 'react';\n",
    fromReact.length > 0 && `import { ${fromReact.join(', ')} } from 'react';\n`,
    !isInline && free.has('render') && "import { render } from '../sandbox/render.js';\n",
  ].filter(Boolean);
  const head = imports.length > 0 ? `${imports.join('')}\n` : '';
  if (!isInline) return head + code;

  let value = tsxLanguage.parser.parse(code).topNode.firstChild;
  while (value && BEFORE_THE_VALUE.includes(value.name)) value = value.nextSibling;
  const start = value?.from ?? code.length;
  return `${head}${code.slice(0, start)}export default ${code.slice(start)}`;
}
