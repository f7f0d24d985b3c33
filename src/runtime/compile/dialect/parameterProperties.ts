import type { AnyNode, ClassBody, Program } from 'acorn';
import { simple } from 'acorn-walk';
import MagicString from 'magic-string';
import { replace } from '../step';

const PARAMETER =
  /[(,]\s*(?:(?:\/\/.*|\/\*[^]*?\*\/)\s*)*(?:(?:public|private|protected|readonly|override)\s+)+([\w$]+)/g;

/** The names in `constructor(private api: Api)`. */
export const findParameterProperties = (source: string): string[] =>
  source.includes('constructor') ? [...source.matchAll(PARAMETER)].map(([, name = '']) => name) : [];

/** Where Sucrase has set the last parameter property: it writes each straight after the statement before. */
function endOfAssignments(code: string, { body }: ClassBody, names: string[]): number | undefined {
  const constructor = body.find(
    (member) => member.type === 'MethodDefinition' && member.kind === 'constructor',
  );
  const statements: AnyNode[] = constructor?.type === 'MethodDefinition' ? constructor.value.body.body : [];
  return statements.findLast(
    ({ start, end }, index) =>
      statements[index - 1]?.end === start &&
      names.some((name) => code.slice(start, end) === `this.${name} = ${name};`),
  )?.end;
}

/**
 * With Babel, a field can read a parameter property. Native fields are set before the constructor's first
 * line, so in such a class each becomes a private method, called once the parameter properties are set.
 */
export function delayFields(code: string, ast: Program, names: string[]): string {
  const edits = new MagicString(code);
  simple(ast, {
    ClassBody(node) {
      const position = endOfAssignments(code, node, names);
      if (position === undefined) return;
      for (const field of node.body) {
        if (field.type !== 'PropertyDefinition' || field.static || !field.value) continue;
        const key = code.slice(field.key.start, field.key.end);
        const isName = !field.computed && field.key.type !== 'Literal';
        const declaration = field.key.type === 'PrivateIdentifier' ? `${key};` : '';
        const method = `#__field${field.start}`;
        const equals = code.indexOf('=', field.key.end);
        replace(
          { edits },
          field.start,
          equals,
          `;${declaration}${method}(){this${isName ? `.${key}` : `[${key}]`}`,
        );
        edits.appendLeft(field.end, '}');
        edits.appendLeft(position, `this.${method}();`);
      }
    },
  });
  return edits.toString();
}
