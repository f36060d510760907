import type { Widget } from '../../paint/widget.js';
import type { OptionGroup } from '../../theme/model.js';

/** The values that a call has for the conditions of `image` blocks, such as `{ function: 'BOX', state: 'ACTIVE' }`. */
export type Offer = Partial<Record<(typeof CONDITIONS)[number], string>>;

const CONDITIONS = [
  'function',
  'detail',
  'state',
  'shadow',
  'orientation',
  'gap_side',
  'arrow_direction',
  'direction',
  'expander_style',
  'window_edge',
] as const;

/** Our own words, such as `etched-in`, as the engine spells them. */
export const keyword = (word: string): string => word.toUpperCase().replace('-', '_');

/** The first `image` block whose conditions all hold. */
export function chooseImage(widget: Widget, offer: Offer): OptionGroup | undefined {
  const image = widget.style.engine?.groups.find(
    ({ options }) =>
      options.get('function')?.value === offer.function &&
      CONDITIONS.every((name) => !options.has(name) || options.get(name)?.value === offer[name]),
  );
  if (image) widget.resources.carry(image);
  return image;
}
