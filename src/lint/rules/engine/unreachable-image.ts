import { remember } from '../../../core/memo.js';
import { where } from '../../../core/position.js';
import type { OptionGroup } from '../../../theme/model.js';
import type { Problem, Rule } from '../../rule.js';

const CONDITIONS =
  'detail state shadow orientation gap_side arrow_direction direction expander_style window_edge'.split(' ');

/** A key for each subset of the image's conditions, the whole set last. */
function generalisations({ options }: OptionGroup): string[] {
  let keys = [`${options.get('function')?.value}`];
  for (const name of CONDITIONS) {
    const condition = options.get(name);
    if (condition) keys = [...keys, ...keys.map((key) => `${key}\0${name}=${condition.value}`)];
  }
  return keys;
}

const drawing = ({ options }: OptionGroup): string =>
  [...options]
    .filter(([name]) => !CONDITIONS.includes(name))
    .map(([name, { value }]) => `${name}=${value}`)
    .sort()
    .join();

/** One problem for each image that hides others, since moving that one mends them all. */
function* hiddenImages(images: readonly OptionGroup[]): Iterable<Problem> {
  const earlier = new Map<string, OptionGroup>();
  const hiddenBy = new Map<OptionGroup, OptionGroup[]>();
  for (const image of images) {
    const { origin } = image;
    if (!image.options.has('function')) {
      yield { message: 'This image has no `function`, so it is never drawn.', origin };
      continue;
    }
    const keys = generalisations(image);
    const first = keys.map((key) => earlier.get(key)).find(Boolean);
    if (!first) earlier.set(keys.at(-1) ?? '', image);
    // A file that is included twice adds its images twice.
    else if (first.origin.start !== origin.start || first.origin.file !== origin.file)
      remember(hiddenBy, first, () => []).push(image);
  }
  for (const [first, hidden] of hiddenBy) {
    const different = hidden.filter((image) => drawing(image) !== drawing(first));
    const [{ origin }, ...others] = (different.length ? different : hidden) as [OptionGroup, ...OptionGroup[]];
    const more = others.length ? ` It hides ${others.length} more below.` : '';
    const message = `This image is never drawn: the one at ${where(first.origin, origin)} matches first.${more}`;
    yield { message, origin, severity: different.length ? 'warning' : 'info' };
  }
}

export const engineUnreachableImage: Rule = {
  name: 'engine/unreachable-image',
  severity: 'warning',
  summary: 'A pixmap image is never drawn.',
  explanation: `The engine takes the first \`image\` whose conditions all hold, so a general one hides each more specific
one below it. Put the specific ones first. An image that repeats an earlier one is only \`info\`.`,
  example: {
    bad: `style "calm" {
  engine "pixmap" {
    image { function = BOX  file = "knob.png" }
    image { function = BOX  state = ACTIVE }
  }
}
class "GtkWidget" style "calm"`,
    good: `style "calm" {
  engine "pixmap" {
    image { function = BOX  state = ACTIVE }
    image { function = BOX  file = "knob.png" }
  }
}
class "GtkWidget" style "calm"`,
  },
  needsWholeTheme: true,
  *check(context) {
    if (!context.complete) return;
    for (const { engine } of context.theme.styles.values())
      if (engine?.name === 'pixmap')
        yield* hiddenImages(engine.groups.filter(({ origin }) => !context.isFlawed(origin)));
  },
};
