import ts from 'typescript';

const { SyntaxKind } = ts;

/** Stands for `${…}`. */
const HOLE = '§';
const TWO_WORDS = /(^|[\s(])([A-Za-z][a-z'’]*|§)[,:.]? ([a-z]{2,}|§)(\s|[.,:!?…)]+(\s|$)|$)/g;
const CAPITALISED = /^[A-Z][a-z]+[.…!?]?$/;
const CODE = /=>|;\s*$|\bvar\(--|^(import|export|const) /m;

/** JSX attributes and properties whose value is shown, however short it is. */
const SHOWN =
  /^(aria-(label|description|roledescription|valuetext)|title|placeholder|alt|label|textContent)$/;
/** Those whose value is for a program: class names, keys, and the types of syntax nodes. */
const UNSHOWN = /^(className|key|type|d|aria-keyshortcuts|cssText)$/;
/** Methods that look for their argument, and do not show it. */
const SEARCHES =
  /\.(includes|startsWith|endsWith|has|matches|closest|querySelector(All)?|getChild(ren)?)$|^clsx$/;
const COMPARISONS = [
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
  SyntaxKind.InKeyword,
];

function textOf(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node) || ts.isJsxText(node)) return node.text.trim();
  if (!ts.isTemplateExpression(node)) return undefined;
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join(HOLE);
}

/** The attribute or property that a value is given to. */
function nameOf({ parent }: ts.Node): string {
  if (ts.isJsxAttribute(parent) || ts.isPropertyAssignment(parent))
    return parent.name.getText().replaceAll("'", '');
  if (
    ts.isBinaryExpression(parent) &&
    ts.isPropertyAccessExpression(parent.left) &&
    parent.operatorToken.kind === SyntaxKind.EqualsToken
  )
    return parent.left.name.text;
  const passesOn =
    ts.isJsxExpression(parent) || ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent);
  return passesOn ? nameOf(parent) : '';
}

function isChildOfElement({ parent }: ts.Node): boolean {
  if (ts.isJsxElement(parent) || ts.isJsxFragment(parent)) return true;
  return (
    (ts.isJsxExpression(parent) || ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent)) &&
    isChildOfElement(parent)
  );
}

function isForProgram(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isLiteralTypeNode(parent) || ts.isCaseClause(parent) || UNSHOWN.test(nameOf(node))) return true;
  if (ts.isPropertyAssignment(parent)) return parent.name === node;
  if (ts.isBinaryExpression(parent)) return COMPARISONS.includes(parent.operatorToken.kind);
  const call = ts.isArrayLiteralExpression(parent) ? parent.parent.parent : parent;
  return ts.isCallExpression(call) && SEARCHES.test(call.expression.getText());
}

function readsLikeProse(node: ts.Node, text: string): boolean {
  if (!/[a-z]{2}/i.test(text) || isForProgram(node)) return false;
  if (isChildOfElement(node) || SHOWN.test(nameOf(node)) || CAPITALISED.test(text)) return true;
  return !CODE.test(text) && [...text.matchAll(TWO_WORDS)].some(([pair]) => /[a-z]{2}/i.test(pair));
}

/** The parts of a `translate()` or a `<Translate>` that write-translations reads. It skips one that is not literal. */
function extracted(node: ts.Node): readonly ts.Node[] {
  if (ts.isJsxElement(node) && node.openingElement.tagName.getText() === 'Translate') return node.children;
  const message = ts.isCallExpression(node) && node.expression.getText() === 'translate' && node.arguments[0];
  if (!message || !ts.isObjectLiteralExpression(message)) return [];
  const isLiteral = message.properties.every(
    (each) => ts.isPropertyAssignment(each) && ts.isStringLiteralLike(each.initializer),
  );
  return isLiteral ? [message] : [];
}

export interface Literal {
  text: string;
  line: number;
  isProse: boolean;
}

/** The literals of a file that `write-translations` would not extract. A template has `§` for each value. */
export function findLiterals(file: string, source: string): Literal[] {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const literals: Literal[] = [];
  const skipped = new Set<ts.Node>();
  function visit(node: ts.Node): void {
    if (skipped.has(node) || ts.isImportDeclaration(node)) return;
    for (const part of extracted(node)) skipped.add(part);
    const text = textOf(node);
    const line = text ? tree.getLineAndCharacterOfPosition(node.getStart()).line + 1 : 0;
    if (text) literals.push({ text, line, isProse: readsLikeProse(node, text) });
    ts.forEachChild(node, visit);
  }
  visit(tree);
  return literals;
}
