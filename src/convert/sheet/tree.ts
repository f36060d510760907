import postcss, { type AtRule, type ChildNode, type Comment, type Root, type Rule } from 'postcss';
import type { RuleGroup, Section } from '../css/rule.js';
import { commentText } from '../css/text.js';

const MOST_STYLES_NAMED = 12;

// PostCSS guesses the spacing that a node leaves out by searching the whole tree, so each node is given all of it.

export const commentNode = (text: string): Comment =>
  postcss.comment({ text: commentText(text), raws: { before: '\n\n', left: ' ', right: ' ' } });

export const statementNode = (name: string, params: string): AtRule =>
  postcss.atRule({ name, params, raws: { before: '\n', afterName: ' ' } });

export function ruleNode({ selectors, declarations }: RuleGroup, indent = ''): Rule {
  const rule = postcss.rule();
  rule.selector = selectors.join(',\n');
  rule.raws = { before: indent ? `\n${indent}` : '\n\n', between: ' ', after: `\n${indent}`, semicolon: true };
  const raws = { before: `\n${indent}  `, between: ': ' };
  for (const property in declarations) {
    const declaration = postcss.decl();
    declaration.prop = property;
    declaration.value = declarations[property] as string;
    declaration.raws = raws;
    rule.push(declaration);
  }
  return rule;
}

function headingOf({ title, styles = [] }: Section): string {
  if (!styles.length) return title;
  const names = styles.slice(0, MOST_STYLES_NAMED).map((name) => `"${name}"`);
  const rest = styles.length > names.length ? ` and ${styles.length - names.length} more` : '';
  return `${title}. From the ${styles.length > 1 ? 'styles' : 'style'} ${names.join(', ')}${rest}.`;
}

const sectionNodes = (section: Section): ChildNode[] =>
  section.groups.length ? [commentNode(headingOf(section)), ...section.groups.map((group) => ruleNode(group))] : [];

export function rootOf(nodes: readonly ChildNode[]): Root {
  const root = postcss.root({ raws: { semicolon: true, after: '\n' } });
  for (const node of nodes) root.push(node);
  return root;
}

export const treeOf = (sections: readonly Section[]): Root => rootOf(sections.flatMap(sectionNodes));

/** The text starts with one blank line. */
export function printTree(root: Root): string {
  if (!root.nodes.length) return '';
  const pieces: string[] = [];
  postcss.stringify(root, (piece) => void pieces.push(piece));
  // By way of bytes it becomes one string of one byte a character. `toString` would take several times the memory.
  return Buffer.from(pieces.join('')).toString('utf8', 1);
}
