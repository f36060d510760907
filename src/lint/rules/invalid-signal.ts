import { isA, isAbstract, widgetClasses } from '../../gtk/classes.js';
import { convertValue, describeType } from '../../gtk/convert-value.js';
import { signalsOf } from '../../gtk/signals.js';
import type { ValueType } from '../../gtk/value-types.js';
import { remember } from '../../core/memo.js';
import { plural } from '../../core/plural.js';
import { listed, nearest, nearMiss } from '../../core/suggest.js';
import type { KeyEntry } from '../../theme/model.js';
import { nearKeyword } from '../analysis/bad-values.js';
import { dashed } from '../context.js';
import { reachedClasses } from '../analysis/reach.js';
import { inBinding } from '../examples.js';
import type { Problem, Rule } from '../rule.js';

type Signal = KeyEntry['signals'][number];

/** Every signature of each signal that these classes or their subclasses have. */
function signaturesFor(classes: readonly string[]): Map<string, ValueType[][]> {
  const signatures = new Map<string, ValueType[][]>();
  const subclasses = widgetClasses().filter((type) => classes.some((ancestor) => isA(type, ancestor)));
  for (const type of [...classes, ...subclasses])
    for (const [name, types] of signalsOf(type)) remember(signatures, name, () => []).push(types);
  return signatures;
}

function mismatch({ name, args }: Signal, types: ValueType[]): Problem | undefined {
  if (args.length !== types.length) {
    const expected = types.length
      ? `${plural(types.length, 'argument')} (${types.map(describeType).join('; ')})`
      : 'no arguments';
    return { message: `\`${name.value}\` takes ${expected}, so this key does nothing.`, origin: name.origin };
  }
  for (const [index, { value, origin }] of args.entries()) {
    const type = types[index] as ValueType;
    const conversion = convertValue(type, value);
    if (conversion.ok) continue;
    const message = `Argument ${index + 1} of \`${name.value}\` must be ${conversion.expected}, so this key does nothing.`;
    return nearMiss(origin, message, nearKeyword(type, value));
  }
  return undefined;
}

export const invalidSignal: Rule = {
  name: 'invalid-signal',
  severity: 'warning',
  summary: 'A binding emits a signal that does not exist, or with the wrong arguments.',
  explanation: `GTK finds out only when the key is pressed, prints a warning and does nothing. Enum arguments are bare
words, and booleans are 0 or 1. Where the set is attached to an application's own class, only near
misses of GTK's signals are reported.`,
  example: {
    bad: inBinding('bind "<ctrl>k" { "delete-from-cursor" (words) }'),
    good: inBinding('bind "<ctrl>k" { "delete-from-cursor" (words, 1) }'),
  },
  *check({ theme }) {
    if (theme.dialect !== 'gtk2') return;
    const reach = reachedClasses(theme.keyAttachments);
    const cache = new Map<string, Map<string, ValueType[][]>>();
    for (const set of theme.keySets.values()) {
      const reached = reach.get(set);
      const classes = reached?.some((type) => isAbstract(type)) ? undefined : reached;
      const signatures = remember(cache, `${classes}`, () => signaturesFor(classes ?? ['GtkWidget']));
      for (const signal of set.keys.flatMap(({ signals }) => signals)) {
        const { value: name, origin } = signal.name;
        const mismatches = signatures.get(dashed(name))?.map((types) => mismatch(signal, types));
        if (mismatches) {
          if (classes && mismatches[0] && mismatches.every(Boolean)) yield mismatches[0];
          continue;
        }
        const near = nearest(name, signatures.keys());
        const message = `There is no signal \`${name}\` in ${classes ? listed(classes) : 'GTK'} that a key can emit.`;
        if (classes || near) yield nearMiss(origin, message, near, `"${near}"`);
      }
    }
  },
};
