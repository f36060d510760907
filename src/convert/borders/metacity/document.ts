import type { XmlElement } from '@rgrove/parse-xml';
import { LIMITS } from '../../../core/limits.js';
import { remember } from '../../../core/memo.js';
import type { Origin, SourceFile } from '../../../core/source.js';
import { childrenOf } from '../../../images/xml.js';
import { BrokenBorder, Slip } from '../folder.js';
import { LESS_THAN, type OriginAt, parseMarkup } from './markup.js';
import { type Amount, amountOf, evaluate } from './expression.js';

/** Format 3.5, the last that marco reads, as `version` attributes are compared with it. */
const FORMAT = 3005;

/** A `metacity-theme-N.xml`. Only what a plain window's frame uses is looked at, and so checked. */
export class Document {
  readonly root: XmlElement;
  private readonly originAt: OriginAt;
  private readonly definitions = new Map<string, XmlElement>();
  private readonly children = new Map<XmlElement, XmlElement[]>();

  constructor(file: SourceFile) {
    ({ root: this.root, originAt: this.originAt } = parseMarkup(file));
    if (this.root.name !== 'metacity_theme') this.fail(this.root, 'The outermost element must be `metacity_theme`.');
    for (const element of this.childrenOf(this.root)) {
      const name = element.name === 'window' ? element.attributes.type : element.attributes.name;
      this.definitions.set(`${element.name} ${name}`, element);
    }
  }

  /** Of the element's opening tag. */
  originOf({ start, name }: XmlElement): Origin {
    return this.originAt(start, 1 + name.length);
  }

  fail(element: XmlElement, message: string): never {
    throw new BrokenBorder(message, this.originOf(element));
  }

  /** An element can be meant for some versions of the format only: `version=">= 3.1"`. */
  applies(element: XmlElement): boolean {
    const condition = element.attributes.version?.replace(LESS_THAN, '<');
    if (condition === undefined) return true;
    const [, relation, orEqual, major, minor = 0] = /^\s*([<>])(=?)\s*(\d+)(?:\.(\d+))?\s*$/.exec(condition) ?? [];
    if (!relation) this.fail(element, `\`${condition}\` is no condition on the version, such as \`>= 3.1\`.`);
    const version = 1000 * Number(major) + Number(minor);
    return version === FORMAT ? Boolean(orEqual) : FORMAT < version === (relation === '<');
  }

  childrenOf(element: XmlElement): XmlElement[] {
    return remember(this.children, element, () => childrenOf(element).filter((child) => this.applies(child)));
  }

  attribute(element: XmlElement, name: string): string {
    return element.attributes[name] ?? this.fail(element, `\`${element.name}\` needs a \`${name}\` attribute.`);
  }

  find(kind: string, name: string): XmlElement | undefined {
    return this.definitions.get(`${kind} ${name}`);
  }

  /** The definition that an attribute of `element` names. */
  follow(element: XmlElement, attribute: string, kind: string): XmlElement {
    const name = this.attribute(element, attribute);
    return this.find(kind, name) ?? this.fail(element, `There is no \`${kind}\` called \`${name}\`.`);
  }

  /** A geometry, a style or a style set, and then its parents. */
  lineage(element: XmlElement): XmlElement[] {
    const line = [element];
    for (let child = element; child.attributes.parent !== undefined;) {
      const parent = this.follow(child, 'parent', child.name);
      if (line.includes(parent)) this.fail(child, `\`${parent.attributes.name}\` is its own parent.`);
      if (line.push(parent) > LIMITS.nesting) this.fail(element, `It has more than ${LIMITS.nesting} parents.`);
      child = parent;
    }
    return line;
  }

  /** The nearest child in a lineage that has this name and these attributes. */
  inherited(lineage: readonly XmlElement[], kind: string, wanted: Record<string, string>): XmlElement | undefined {
    const fits = ({ name, attributes }: XmlElement): boolean =>
      name === kind && Object.entries(wanted).every(([key, value]) => attributes[key] === value);
    return lineage.map((element) => this.childrenOf(element).findLast(fits)).find(Boolean);
  }

  constant(name: string): string | undefined {
    return this.find('constant', name)?.attributes.value?.trim();
  }

  /** The value of an attribute that holds an expression. `usual` is the expression for one that may be left out. */
  number(
    element: XmlElement,
    name: string,
    variables: ReadonlyMap<string, number> = new Map(),
    usual?: string,
  ): number {
    const text = element.attributes[name] ?? usual ?? this.attribute(element, name);
    const lookUp = (word: string): Amount | undefined => {
      const value = variables.get(word);
      return value === undefined ? amountOf(this.constant(word) ?? '') : { value, isWhole: true };
    };
    return evaluate(text, lookUp, (reason) => {
      throw new Slip(`The expression for \`${name}\` ${reason}.`, this.originOf(element));
    });
  }

  /** A number that need not be whole, or a constant. */
  fraction(element: XmlElement, text: string): number {
    const value = parseFloat(this.constant(text) ?? text);
    return Number.isFinite(value) ? value : this.fail(element, `\`${text}\` is not a number.`);
  }
}
