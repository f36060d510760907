import { parseSelector } from '../css/selector.js';
import type { PlaceDrawer } from '../declare/place-rules.js';

function spared(selector: string): string {
  if (selector === '.view') return '.view:not(textview)';
  // The selection is ours, since libadwaita leaves it to the accent colour.
  if (selector.endsWith('selection')) return selector;
  return selector.replace(/^textview\b/, 'textview:not(.sourceview)');
}

/**
 * An editor's colour scheme colours the page with CSS, but the syntax and the current line without. From
 * `~/.config/gtk-4.0` our stylesheet would outrank it on the page alone, and leave text that cannot be read.
 */
export function sparingSourceViews(draw: PlaceDrawer): PlaceDrawer {
  return (resolved) =>
    draw(resolved).map((rule) => {
      const text = spared(rule.selector.text);
      if (text === rule.selector.text) return rule;
      return { ...rule, selector: parseSelector(text) };
    });
}
