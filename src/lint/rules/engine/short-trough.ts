import { type Origin, textOf } from '../../../core/source.js';
import { suggestion } from '../../../core/suggest.js';
import { propertyAssignment, readStyleProperty, stylePropertiesOf } from '../../../gtk/style-properties.js';
import { Cascade } from '../../../theme/cascade.js';
import type { MergedStyle } from '../../../theme/merge.js';
import type { Style } from '../../../theme/model.js';
import { inStyle } from '../../examples.js';
import type { Problem, Rule } from '../../rule.js';

const ASSERTING_ENGINES = ['murrine', 'clearlooks'];
const STEPPERS = ['backward', 'forward', 'secondary-backward', 'secondary-forward'].map((end) => `has-${end}-stepper`);

const mayShortenTrough = ({ properties }: Style): boolean =>
  [...properties.keys()].some((key) => key.endsWith('::trough-under-steppers') || key.endsWith('::stepper-spacing'));

function shortTroughOf(scrollbar: string, { engine, properties }: MergedStyle): Problem | undefined {
  const valueOf = (name: string): unknown => readStyleProperty(properties, scrollbar, name);
  const originOf = (name: string): Origin | undefined => {
    const property = stylePropertiesOf(scrollbar).get(name);
    return property && propertyAssignment(properties, scrollbar, property)?.origin;
  };
  if (!engine || !ASSERTING_ENGINES.includes(engine.name)) return undefined;
  if (!STEPPERS.some(valueOf) || !valueOf('stepper-size')) return undefined;

  // A spacing keeps the trough from under the steppers, whatever `trough-under-steppers` says.
  const isSpaced = Boolean(valueOf('stepper-spacing'));
  if (!isSpaced && valueOf('trough-under-steppers')) return undefined;
  const origin = originOf(isSpaced ? 'stepper-spacing' : 'trough-under-steppers');
  const remedy = isSpaced ? '`stepper-spacing = 0` with `trough-under-steppers = 1`' : '`trough-under-steppers = 1`';
  const message = `On a scrollbar that is shorter than its steppers, ${engine.name} fails an assertion. ${remedy} avoids it.`;
  const mended = origin && !isSpaced && textOf(origin).replace(/0$/, '1');
  return origin && { message, origin, suggestions: mended ? [suggestion(origin, mended)] : undefined };
}

export const engineShortTrough: Rule = {
  name: 'engine/short-trough',
  severity: 'info',
  summary: 'The engine fails an assertion on a very short scrollbar.',
  explanation: `With \`trough-under-steppers = 0\`, GTK takes the length of the arrow buttons off the trough, which can leave a
negative length on a very short scrollbar. murrine and clearlooks then print \`assertion 'height >= -1' failed\` at each
redraw, and leave the trough out. Nothing crashes, and \`trough-under-steppers = 1\` avoids it.`,
  example: {
    bad: inStyle('GtkRange::trough-under-steppers = 0', 'engine "murrine" { }'),
    good: inStyle('GtkRange::trough-under-steppers = 1', 'engine "murrine" { }'),
  },
  needsWholeTheme: true,
  check({ theme, complete }) {
    if (!complete || ![...theme.styles.values()].some(mayShortenTrough)) return [];
    const cascade = new Cascade(theme);
    return ['GtkHScrollbar', 'GtkVScrollbar'].flatMap((type) => {
      const { style } = cascade.at([{ type: 'GtkWindow' }, { type: 'GtkScrolledWindow' }, { type }]);
      return shortTroughOf(type, style) ?? [];
    });
  },
};
