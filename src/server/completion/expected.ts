import { SETTINGS } from '../../gtk/settings.js';
import { ACTION_SIGNALS } from '../../gtk/signals.js';
import { stylePropertiesOf } from '../../gtk/style-properties.js';
import type { ValueType } from '../../gtk/value-types.js';
import { dashed } from '../../lint/context.js';
import { BIND, FILE, STYLE } from '../../syntax/containers.js';
import { isKeyword } from '../../syntax/grammar/keywords.js';
import { stringValue } from '../../syntax/literals.js';
import type { OptionSpec } from '../../syntax/options/table.js';
import type { Situation } from '../situation.js';

// Looks up, in GTK's and the engines' tables, which kind of value the item at the caret needs.

export const isAfterEquals = ({ piece }: Situation): boolean => piece.some(({ text }) => text === '=');

export const isProperty = ({ container, piece }: Situation): boolean =>
  container === STYLE && piece[1]?.text === ':' && piece[2]?.text === ':';

export function optionOf({ container: { options = {} }, piece }: Situation): OptionSpec | undefined {
  const name = piece[0]?.text ?? '';
  return Object.hasOwn(options, name) ? options[name] : undefined;
}

/** The possible types of a style property, a setting or a signal's argument. A signal's can differ between classes. */
export function valueTypesOf(situation: Situation): ValueType[] {
  const { container, piece } = situation;
  const [first] = piece;
  if (!first) return [];
  if (container === BIND && first.kind === 'string' && piece[1]?.text === '(') {
    const signal = dashed(stringValue(first));
    const argument = piece.filter(({ text }) => text === ',').length;
    return Object.values(ACTION_SIGNALS).flatMap((signals) => signals[signal]?.[argument] ?? []);
  }
  if (!isAfterEquals(situation)) return [];
  if (container === FILE) return [SETTINGS.get(dashed(first.text)) ?? []].flat();
  const property = isProperty(situation) && stylePropertiesOf(first.text).get(dashed(piece[3]?.text ?? ''));
  return property ? [property.type] : [];
}

/** Whether the value is a colour, or made of colours. */
export function takesColor(situation: Situation): boolean {
  if (!isAfterEquals(situation)) return false;
  const { container, piece } = situation;
  const type = optionOf(situation)?.type;
  if (type) return (type.kind === 'list' ? type.of : type.kind) === 'color';
  if (!isProperty(situation)) return container === STYLE && isKeyword(piece[0]?.text ?? '', 'slot', 'color');
  const [known] = valueTypesOf(situation);
  return known ? known.kind === 'color' : /colou?r/i.test(piece[3]?.text ?? '');
}
