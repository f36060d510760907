import { where } from '../../core/position.js';
import { at, type Origin, textOf } from '../../core/source.js';
import { parseAccelerator } from '../../gtk/keys.js';
import type { KeyEntry } from '../../theme/model.js';
import { removeRepeated } from '../analysis/overrides.js';
import { OriginMap } from '../context.js';
import { removal } from '../fix.js';
import { inBinding } from '../examples.js';
import type { Rule } from '../rule.js';

const emitted = ({ signals }: KeyEntry): string =>
  JSON.stringify(signals.map(({ name, args }) => [name.value, ...args.map(({ origin }) => textOf(origin))]));

export const overriddenKey: Rule = {
  name: 'overridden-key',
  severity: 'warning',
  summary: 'A binding set binds the same key twice.',
  explanation: `The later \`bind\` replaces the earlier one. To emit several signals from one key, list them in one block.
Letters are not case-sensitive, so \`<ctrl>K\` is \`<ctrl>k\`; write \`<shift>\` if you mean it.
A repeat of the same signals is only \`info\`.`,
  fix: 'removes the first of two lines that are the same.',
  example: {
    needsAuthor: true,
    bad: inBinding('bind "<ctrl>k" { "cut-clipboard" () }', 'bind "<Control>K" { "copy-clipboard" () }'),
    good: inBinding('bind "<ctrl>k" { "cut-clipboard" () }', 'bind "<ctrl><shift>k" { "copy-clipboard" () }'),
  },
  *check(context) {
    const { theme } = context;
    const statements = new OriginMap<Origin>();
    for (const { node, file } of context.nodes('bind')) statements.set(at(file, node.key), at(file, node));
    for (const { keys } of theme.keySets.values()) {
      const bound = new Map<string, KeyEntry>();
      for (const entry of keys) {
        const { accelerator, unbind } = entry;
        const { modifiers, key } = parseAccelerator(accelerator.value, theme.dialect);
        const chord = [...modifiers.sort(), key.length === 1 ? key.toLowerCase() : key].join();
        const replaced = bound.get(chord);
        const [earlier, later] = [replaced?.accelerator.origin, accelerator.origin];
        // Another file may mean to replace a key, and one that is included twice meets its own.
        if (replaced && earlier?.file === later.file && earlier.start < later.start) {
          const again = `This key is bound again at ${where(later, earlier)}`;
          const statement = statements.get(earlier) as Origin;
          yield !unbind && emitted(replaced) === emitted(entry)
            ? {
                message: `${again}, to the same signals.`,
                origin: earlier,
                severity: 'info',
                fix: removeRepeated(context, statement, later),
              }
            : {
                message: `${again}, so these signals are never emitted.`,
                origin: earlier,
                suggestions: removal(statement),
              };
        }
        if (unbind) bound.delete(chord);
        else bound.set(chord, entry);
      }
    }
  },
};
