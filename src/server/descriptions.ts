import { describeType as describeValueType } from '../gtk/convert-value.js';
import type { ValueType } from '../gtk/value-types.js';

/** What GTK's tables say of a style property or a setting, as Markdown for hovers and completions. */
export function describeValue(type: ValueType): string {
  const takes = `Takes ${describeValueType(type)}.`;
  if (type.default === undefined) return takes;
  if (type.kind === 'string') return `${takes} Default: \`${JSON.stringify(type.default)}\`.`;
  return `${takes} Default: \`${type.kind === 'boolean' ? Number(type.default) : type.default}\`.`;
}
