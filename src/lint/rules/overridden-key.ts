import { parseAccelerator } from '../../gtk/keys.js';
import type { Origin } from '../../syntax/source.js';
import { where } from '../context.js';
import type { Rule } from '../rule.js';

export const overriddenKey: Rule = {
  name: 'overridden-key',
  severity: 'warning',
  summary: 'A binding set binds the same key twice.',
  explanation: `The later \`bind\` replaces the earlier one. To emit several signals from one key, list them in one block.
Letters are not case-sensitive, so \`<ctrl>K\` is \`<ctrl>k\`; write \`<shift>\` if you mean it.`,
  example: {
    bad: `binding "keys" {
  bind "<ctrl>k" { "cut-clipboard" () }
  bind "<Control>K" { "copy-clipboard" () }
}
class "GtkEntry" binding "keys"`,
    good: `binding "keys" {
  bind "<ctrl>k" { "cut-clipboard" () }
  bind "<ctrl><shift>k" { "copy-clipboard" () }
}
class "GtkEntry" binding "keys"`,
  },
  *check({ theme }) {
    for (const { keys } of theme.keySets.values()) {
      const bound = new Map<string, Origin>();
      for (const { accelerator, unbind } of keys) {
        const { modifiers, key } = parseAccelerator(accelerator.value, theme.dialect);
        const chord = [...modifiers.sort(), key.length === 1 ? key.toLowerCase() : key].join();
        const [earlier, later] = [bound.get(chord), accelerator.origin];
        // Another file may mean to replace a key, and one that is included twice meets its own.
        if (earlier?.file === later.file && earlier.start < later.start)
          yield {
            message: `This key is bound again at ${where(later, earlier)}, so these signals are never emitted.`,
            origin: earlier,
          };
        if (unbind) bound.delete(chord);
        else bound.set(chord, later);
      }
    }
  },
};
