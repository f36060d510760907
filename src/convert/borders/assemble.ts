import { BLACK, type Color, WHITE, alpha, mix, shade } from '../../gtk/color.js';
import { type ByFocus, type Frame, type TitleBar, type WindowBorder, byFocus } from './border.js';
import { frameOf } from './frame.js';
import type { BarSketch, BorderSketch } from './sketch.js';
import { titleBarOf } from './title-bar.js';

/** The names that Adwaita defines for window managers and applications, and those that other themes have added. */
function standardColors({ focused, unfocused }: ByFocus<TitleBar>, frame: ByFocus<Frame>): Record<string, Color> {
  const { fill } = focused;
  const light = mix(fill, WHITE, 0.2);
  return {
    wm_bg: fill,
    wm_bg_a: fill,
    wm_bg_b: fill,
    wm_unfocused_bg: unfocused.fill,
    wm_title: focused.title.color,
    wm_unfocused_title: unfocused.title.color,
    wm_highlight: light,
    wm_borders_edge: light,
    wm_border: frame.focused.outline,
    wm_unfocused_border: frame.unfocused.outline,
    wm_shadow: alpha(BLACK, 0.35),
    wm_button_hover_color_a: shade(fill, 1.1),
    wm_button_hover_color_b: fill,
    wm_button_active_color_a: shade(fill, 0.85),
    wm_button_active_color_b: shade(fill, 0.89),
    wm_button_active_color_c: shade(fill, 0.9),
  };
}

/** `fixed` has the `wm_*` colours that may have no other value, or none at all. */
export function assemble(sketch: BorderSketch, fixed: ReadonlyMap<string, Color | undefined>): WindowBorder {
  const barsOf = (sketches: ByFocus<BarSketch>): ByFocus<TitleBar> =>
    byFocus((focus) =>
      titleBarOf(sketches[focus], focus === 'focused' ? 'title_bar_bg_color' : 'unfocused_title_bar_bg_color'),
    );
  const [bar, frame] = [barsOf(sketch.bar), byFocus((focus) => frameOf(sketch.frame[focus]))];
  const colors = Object.entries({ ...standardColors(bar, frame), ...Object.fromEntries(fixed) });
  return {
    bar,
    maximized: sketch.maximized && barsOf(sketch.maximized),
    tiled: sketch.tiled && barsOf(sketch.tiled),
    frame,
    colors: new Map(colors.filter((entry): entry is [string, Color] => entry[1] !== undefined)),
  };
}
