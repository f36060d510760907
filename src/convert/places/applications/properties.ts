import type { Widget } from '../../../paint/widget.js';
import { number } from '../../css/text.js';
import type { Part } from '../place.js';
import type { SpecialWidget } from './application.js';

/** The style properties that the theme sets and that the application still reads, as CSS. */
export function propertyParts({ selector, properties }: SpecialWidget, widget: Widget): Part[] {
  if (!properties) return [];
  const declarations = Object.entries(properties.types).map(([name, type]) => {
    const value = widget.ownProperty(name, type);
    return [`-${properties.owner}-${name}`, typeof value === 'number' ? number(value) : value?.toString()] as const;
  });
  return [{ otherNodes: selector, css: Object.fromEntries(declarations) }];
}
