import postcss, { type Root } from 'postcss';
import { commentNode, ruleNode } from '../tree.js';

/** Ends a stylesheet with the spinners' animation, if a rule uses it. */
export function defineAnimations(root: Root): void {
  const isUsed = root.walkDecls(({ prop }) => (prop === 'animation' ? false : undefined)) === false;
  if (!isUsed) return;
  const raws = { before: '\n\n', afterName: ' ', between: ' ', after: '\n' };
  const lastFrame = ruleNode({ selectors: ['to'], declarations: { '-gtk-icon-transform': 'rotate(1turn)' } }, '  ');
  root
    .push(commentNode('Spinners'))
    .push(postcss.atRule({ name: 'keyframes', params: 'spin', raws, nodes: [lastFrame] }));
}
