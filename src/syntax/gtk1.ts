import type { Advice } from '../core/finding.js';
import { parseColorName } from '../gtk/color-string.js';
import { toHex } from '../gtk/color.js';
import type { Node, Span } from './ast.js';
import { type OptionTable, ownerOfVariable } from './options/table.js';

export interface Gtk2Syntax {
  span: Span;
  /** Completes "GTK 1.2 has no …". */
  what: string;
  /** A sentence on what GTK 1.2 has in its place. */
  instead?: string;
  /** The same in its syntax. */
  rewritten?: string;
}

export const WHOLE_ITEMS: Partial<Record<Node['kind'], string>> = {
  property: 'style properties',
  xthickness: '`xthickness`',
  ythickness: '`ythickness`',
  font_name: '`font_name`',
  'named-color': 'symbolic colours',
  stock: 'stock icons',
  unbind: '`unbind`',
  im_module_file: '`im_module_file`',
};

const BORDERS = 'There the engine sets the borders, as Xenophilia does with `thickness` in its block.';

const INSTEAD: Partial<Record<Node['kind'], string>> = {
  xthickness: BORDERS,
  ythickness: BORDERS,
  font_name: 'Write `font` with an X font name, such as `font = "-*-helvetica-medium-r-*-*-12-*-*-*-*-*-*-*"`.',
};

/** The part of a node, leaving aside the items in its block, that only GTK 2 can read. */
export function gtk2Syntax(node: Node, engines: readonly OptionTable[]): Gtk2Syntax | undefined {
  switch (node.kind) {
    case 'setting':
      return ownerOfVariable(engines, node.name.text) ? undefined : { span: node, what: 'settings' };
    case 'attach':
      if (!node.priority) return undefined;
      if (node.what === 'style') return { span: node.priority, what: 'priorities for styles' };
      return node.priority.text === 'theme' ? { span: node.priority, what: '`theme` priority' } : undefined;
    case 'color': {
      const span = node.value;
      if (span.kind === 'reference') return { span, what: 'symbolic colours' };
      if (span.kind === 'call') return { span, what: 'colour expressions' };
      const color = span.kind === 'string' && parseColorName(span.text);
      if (!color) return undefined;
      const rewritten = `"${toHex(color)}"`;
      return { span, what: 'colour names', instead: `Write \`${rewritten}\`.`, rewritten };
    }
    default: {
      const what = WHOLE_ITEMS[node.kind];
      return what ? { span: node, what, instead: INSTEAD[node.kind] } : undefined;
    }
  }
}

export const describeGtk2Syntax = ({ span: { start, end }, what, instead, rewritten }: Gtk2Syntax): Advice => ({
  message: `GTK 1.2 has no ${what}.${instead ? ` ${instead}` : ''}`,
  fix: rewritten ? [{ start, end, text: rewritten }] : undefined,
});
