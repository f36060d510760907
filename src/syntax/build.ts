import type { ColorCall, IconSource, Node, NumberNode, Reference, Span, StringNode, Value, Word } from './ast.js';
import type { Outline } from './grammar/shapes.js';
import { numberValue, stringValue } from './literals.js';
import { type Token, tokenAt } from './scanner.js';

const NUMBER_RULES = ['number', 'integer', 'float'];

/** Lays an outline over the tokens of one piece, to make its node. */
class Builder {
  constructor(
    private readonly tokens: readonly Token[],
    private readonly first: number,
  ) {}

  private token(index: number): Token {
    return tokenAt(this.tokens, this.first + index);
  }

  private span({ from, to }: Outline): Span {
    return { start: this.token(from).start, end: this.token(to - 1).end };
  }

  private text<Text extends string>({ to }: Outline): Text {
    return this.token(to - 1).text as Text;
  }

  private word<Text extends string>(outline: Outline): Word<Text> {
    const { start, end } = this.span(outline);
    return { kind: 'word', text: this.text<Text>(outline), start, end };
  }

  private string({ to }: Outline): StringNode {
    const token = this.token(to - 1);
    return { kind: 'string', text: stringValue(token), start: token.start, end: token.end };
  }

  private number(outline: Outline): NumberNode {
    const { kind, number } = numberValue(this.text(outline));
    const { start, end } = this.span(outline);
    const hasSign = outline.to - outline.from > 1;
    return { kind, number: hasSign ? -number : number, start, end };
  }

  private references(outline: Outline): Reference[] {
    if (outline.rule === 'AnyReference') return [this.value(outline) as Reference];
    return outline.parts.flatMap((part) => this.references(part));
  }

  private value(outline: Outline): Value {
    switch (outline.rule) {
      case 'string':
        return this.string(outline);
      case 'number':
        return this.number(outline);
      case 'Reference':
      case 'AnyReference':
        return { kind: 'reference', name: this.text(outline), ...this.span(outline) };
      case 'ColorCall_mix':
      case 'ColorCall_shade':
      case 'ColorCall_fixed': {
        const name = this.token(outline.from).text as ColorCall['name'];
        const args = outline.parts.slice(1).map((part) => this.value(part));
        return { kind: 'call', name, args, ...this.span(outline) };
      }
      case 'Triple':
      case 'Numbers':
      case 'OptionList':
        return this.list(outline);
      case 'Compound':
        return { kind: 'compound', references: this.references(outline), ...this.span(outline) };
      default:
        return this.valueOfParts(outline);
    }
  }

  /** Of any other rule, such as those of an engine's own grammar. */
  private valueOfParts(outline: Outline): Value {
    const { parts } = outline;
    if (parts.length > 1) return this.list(outline);
    const only = parts[0];
    if (!only) return this.word(outline);
    // A minus sign is a token of the outer rule.
    return NUMBER_RULES.includes(only.rule) ? this.number(outline) : this.value(only);
  }

  private list(outline: Outline): Value {
    return { kind: 'list', items: outline.parts.map((part) => this.value(part)), ...this.span(outline) };
  }

  private icon(outline: Outline): IconSource {
    const [name] = outline.parts as [Outline];
    const themed = name.rule === 'ThemeIcon';
    return { kind: 'icon', name: this.string(name), themed, ...this.span(outline) };
  }

  node(outline: Outline): Node {
    const { parts } = outline;
    const [first, second, third] = parts as [Outline, Outline, Outline];
    const last = parts.at(-1) as Outline;
    const { start, end } = this.span(outline);
    switch (outline.rule) {
      case 'Directive':
        return { kind: this.text<'include'>(first), path: this.string(second), start, end };
      case 'Attach': {
        const priority = parts[3]?.rule === 'priority' ? this.word<'rc'>(parts[3]) : undefined;
        const [by, what] = [this.text<'class'>(first), this.text<'style'>(third)];
        return {
          kind: 'attach',
          by,
          pattern: this.string(second),
          what,
          priority,
          target: this.string(last),
          start,
          end,
        };
      }
      case 'Setting':
        return { kind: 'setting', name: this.word(first), value: this.value(second), start, end };
      case 'StyleHead':
        return {
          kind: 'style',
          name: this.string(second),
          parent: parts[2] && this.string(third),
          items: [],
          start,
          end,
        };
      case 'ColorItem':
        return {
          kind: 'color',
          slot: this.text(first),
          state: this.text(second),
          value: this.value(third),
          start,
          end,
        };
      case 'Property':
        return {
          kind: 'property',
          owner: this.word(first),
          name: this.word(second),
          value: this.value(third),
          start,
          end,
        };
      case 'Thickness':
        return { kind: this.text<'xthickness'>(first), value: this.number(second), start, end };
      case 'Font':
        return { kind: this.text<'font'>(first), value: this.string(second), start, end };
      case 'Pixmap':
        return { kind: 'bg_pixmap', state: this.text(second), value: this.string(third), start, end };
      case 'NamedColor':
        return { kind: 'named-color', name: this.string(second), value: this.value(third), start, end };
      case 'Stock':
        return {
          kind: 'stock',
          id: this.string(second),
          items: parts.slice(2).map((part) => this.icon(part)),
          start,
          end,
        };
      case 'EngineHead':
        return { kind: 'engine', name: this.string(second), items: [], start, end };
      case 'GroupHead':
        return { kind: 'group', name: this.word(first), items: [], start, end };
      case 'PartHead':
        return { kind: 'group', name: this.word(first), state: parts[1] && this.word(second), items: [], start, end };
      case 'Option':
      case 'Assignment':
        return {
          kind: 'option',
          name: this.word(first),
          state: parts[2] && this.word(second),
          value: this.value(last),
          start,
          end,
        };
      case 'PropertyOption': {
        const text = `${this.text(first)}::${this.text(second).replaceAll('_', '-')}`;
        const name: Word = { kind: 'word', text, start, end: this.span(second).end };
        return { kind: 'option', name, value: this.value(last), start, end };
      }
      case 'BindingHead':
        return { kind: 'binding', name: this.string(second), items: [], start, end };
      case 'BindHead':
      case 'Unbind':
        return { kind: this.text<'bind'>(first), key: this.string(second), items: [], start, end };
      case 'Signal':
        return {
          kind: 'signal',
          name: this.string(first),
          args: parts.slice(1).map((part) => this.value(part) as Word),
          start,
          end,
        };
      default:
        return this.node(first);
    }
  }
}

/** The node of the piece that starts at token `first`. A block is still empty, and ends with its head. */
export const buildNode = (outline: Outline, tokens: readonly Token[], first: number): Node =>
  new Builder(tokens, first).node(outline);
