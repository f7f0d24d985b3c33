import {
  Parser,
  tokTypes,
  type AnyNode,
  type Class,
  type Node,
  type StaticBlock,
  type TokenType,
} from 'acorn';

/** The members of acorn's parser that its declarations leave out. */
interface Internals {
  type: TokenType;
  value: unknown;
  pos: number;
  input: string;
  eat(type: TokenType): boolean;
  next(): void;
  startNode(): Node;
  finishNode(node: Node, type: string): AnyNode;
  finishToken(type: TokenType, value?: unknown): void;
  getTokenFromCode(code: number): void;
  parseStatement(...rest: unknown[]): AnyNode;
  parseMaybeUnary(...rest: unknown[]): AnyNode;
  parseExprSubscripts(): AnyNode;
  parseClassElement(...rest: unknown[]): AnyNode;
  parseClass(...rest: unknown[]): Class;
  shouldParseExportStatement(): boolean;
  raiseRecoverable(): void;
  parseExportSpecifiers(...rest: unknown[]): AnyNode[];
  parseIdent(isLiberal: boolean): AnyNode;
}

const AT_SIGN = 64;

/**
 * Reads decorators, and passes over faults that leave the meaning clear, such as a name declared twice.
 * ESTree tools know no decorators, so those of a class and its members end its body, as a `static` block.
 */
export const LenientParser = Parser.extend((Base) => {
  class Lenient extends (Base as unknown as new () => Internals) {
    private decorators: AnyNode[] = [];

    override raiseRecoverable(): void {}

    override getTokenFromCode(code: number): void {
      if (code !== AT_SIGN) return super.getTokenFromCode(code);
      this.pos += 1;
      // Like `~`, it cannot continue an expression.
      this.finishToken(tokTypes.prefix, '@');
    }

    override shouldParseExportStatement(): boolean {
      return this.isAtDecorator() || super.shouldParseExportStatement();
    }

    /** In `export default from './a'`, `default` is left to be read as a name. */
    override eat(type: TokenType): boolean {
      const isPassedOn = type === tokTypes._default && /^\s+from\s*['"]/.test(this.input.slice(this.pos));
      return !isPassedOn && super.eat(type);
    }

    /** `export a from './a'`, which Babel allowed, is `export { default as a } from './a'`. */
    override parseExportSpecifiers(...rest: unknown[]): AnyNode[] {
      if (this.type === tokTypes.braceL) return super.parseExportSpecifiers(...rest);
      const node = this.startNode();
      const exported = this.parseIdent(true);
      const specifier = Object.assign(node, { exported, local: { ...exported, name: 'default' } });
      return [this.finishNode(specifier, 'ExportSpecifier')];
    }

    override parseStatement(...rest: unknown[]): AnyNode {
      this.readDecorators();
      return super.parseStatement(...rest);
    }

    override parseMaybeUnary(...rest: unknown[]): AnyNode {
      this.readDecorators();
      return super.parseMaybeUnary(...rest);
    }

    override parseClassElement(...rest: unknown[]): AnyNode {
      this.readDecorators();
      return super.parseClassElement(...rest);
    }

    override parseClass(...rest: unknown[]): Class {
      const block = this.startNode();
      const node = super.parseClass(...rest);
      const body = this.decorators.splice(0);
      if (body.length > 0)
        node.body.body.push(this.finishNode(Object.assign(block, { body }), 'StaticBlock') as StaticBlock);
      return node;
    }

    private isAtDecorator(): boolean {
      return this.type === tokTypes.prefix && this.value === '@';
    }

    private readDecorators(): void {
      while (this.isAtDecorator()) {
        const statement = this.startNode();
        this.next();
        const expression = this.parseExprSubscripts();
        this.decorators.push(
          this.finishNode(Object.assign(statement, { expression }), 'ExpressionStatement'),
        );
      }
    }
  }
  return Lenient as unknown as typeof Parser;
});
