// Ticks, dots, arrows and expanders at every usual size, pixel by pixel against GTK 2's.
import { expect, test } from 'vitest';
import { markCamera } from './harness/marks.js';
import { desktopForSuite, sampled } from './harness/suite.js';

const photograph = await markCamera(await desktopForSuite());

const SIZES = [9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20];
/** Of 255, for each channel. */
const TOLERANCE = 16;

const indicators = (draw, detail, shadow) => [{ draw, detail, shadow, side: 'bottom' }];
const pointing = (draw, ...sides) => sides.map((side) => ({ draw, detail: draw, shadow: 'out', side }));
const MARKS = {
  tick: indicators('check', 'checkbutton', 'in'),
  dash: indicators('check', 'checkbutton', 'etched-in'),
  dot: indicators('option', 'radiobutton', 'in'),
  'round dash': indicators('option', 'radiobutton', 'etched-in'),
  arrow: pointing('arrow', 'top', 'right', 'bottom', 'left'),
  expander: pointing('expander', 'right', 'bottom'),
};

const FLAT = 'gradient_shades = { 1.0, 1.0, 1.0, 1.0 } highlight_shade = 1.0 lightborder_shade = 1.0 roundness = 0';

/** What the style says, and for each mark how many of its pixels may be off, on average over the sizes. */
// murrine's own pixels differ a little from run to run.
const STYLES = [
  ['xthickness = 2', { tick: 6, dash: 0, dot: 6, 'round dash': 3, arrow: 0, expander: 1.5 }],
  ['xthickness = 0', { tick: 12, dash: 0, dot: 6.5 }],
  ['xthickness = 4', { tick: 3, dash: 0, dot: 6.5 }],
  ['engine "clearlooks" {}', { tick: 7, dash: 5.5, dot: 2.5, 'round dash': 14.5, arrow: 6.5 }],
  [`engine "murrine" { ${FLAT} expanderstyle = 1 }`, { tick: 3.5, dot: 23, 'round dash': 21, arrow: 6 }],
  // The engine fills this sign with `bg` or `base`, by a variable that it never sets.
  [`base[NORMAL] = "#c0c0c0" engine "murrine" { ${FLAT} expanderstyle = 1 }`, { expander: 3 }],
  [`engine "murrine" { ${FLAT} expanderstyle = 2 }`, { expander: 0 }],
  ['engine "mist" {}', { tick: 0, dot: 2.5 }],
  ['engine "hcengine" { edge_thickness = 2 }', { tick: 3, dot: 8.5 }],
];

function wrongPixels({ want, got }) {
  const differs = (at) => Math.abs(want[at] - got[at]) > TOLERANCE;
  const starts = Array.from({ length: want.length / 3 }, (_, pixel) => 3 * pixel);
  return starts.filter((at) => differs(at) || differs(at + 1) || differs(at + 2)).length;
}

const cases = STYLES.flatMap(([style, limits]) => Object.entries(limits).map(([name, most]) => [name, style, most]));

test.each(sampled(cases, 3))('the %s with %s', async (name, style, most) => {
  const colors = 'bg[NORMAL] = "#c0c0c0" bg[SELECTED] = "#6080c0" base[SELECTED] = "#204080"';
  const gtkrc = `style "a" { ${colors} ${style} } class "GtkWidget" style "a"`;
  const calls = MARKS[name].flatMap((call) =>
    SIZES.map((size) => ({ ...call, state: 'NORMAL', width: size, height: size })),
  );
  const counts = (await photograph(gtkrc, calls)).map(wrongPixels);
  expect(counts.reduce((sum, count) => sum + count) / counts.length).toBeLessThanOrEqual(most);
});
