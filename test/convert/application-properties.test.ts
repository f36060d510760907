// The ranges are those with which each application installs its style properties. GTK ignores a value outside them.
import { expect, test } from 'vitest';
import { converted, ruleFor, styled } from './helpers.js';

const PASSED_ON = {
  XfdesktopIconView: {
    'cell-spacing': [0, 255],
    'cell-padding': [0, 255],
    'cell-text-width-proportion': [1, 10],
    'label-radius': [0, 50],
    'tooltip-size': [-1, 512],
  },
  XfcePanelWindow: { 'popup-delay': [1], 'popdown-delay': [1], 'autohide-size': [1] },
  XfceTasklist: {
    'max-button-length': [-1],
    'min-button-length': [1],
    'max-button-size': [1],
    'minimized-icon-lucency': [0, 100],
  },
  Xfwm4TabwinWidget: { 'icon-size': [24, 1024], 'preview-size': [24, 1024], 'listview-icon-size': [16, 128] },
  XfceNotifyWindow: { padding: [0, 30] },
};
const DRAWN = {
  XfdesktopIconView: { 'label-alpha': [0, 255], 'shadow-x-offset': [-128, 127] },
  XfceNotifyWindow: { 'border-width': [0, 8], 'border-radius': [0, 30] },
  Xfwm4TabwinWidget: { 'border-width': [0, 8], 'border-radius': [0, 50], alpha: [0, 1], 'border-alpha': [0, 1] },
};

/** GLib casts these as C does, so they wrap around. */
const BYTES = ['cell-spacing', 'cell-padding', 'label-alpha', 'shadow-x-offset'];

/** Each property that has a bound at that end, with the value `step` past it. */
const atEnd = (table, end: number, step = 0) =>
  Object.entries(table).flatMap(([owner, ranges]) =>
    Object.entries(ranges).flatMap(([name, range]) =>
      end in range ? [{ owner, name, value: range[end] + step }] : [],
    ),
  );

const cssWith = (settings) =>
  converted(styled(settings.map(({ owner, name, value }) => `${owner}::${name} = ${value}`).join('\n'))).css;

test.each([0, 1])('a value at end %i of its range is passed on', (end) => {
  const settings = atEnd(PASSED_ON, end);
  const css = cssWith(settings);
  const lines = settings.map(({ owner, name, value }) => `-${owner.replace('4', '')}-${name}: ${value};`);
  expect(lines.filter((line) => !css.includes(line))).toEqual([]);
});

test.each([
  ['#XfceNotifyWindow.background', 0, '0', '0'],
  ['#XfceNotifyWindow.background', 1, '8px', '30px'],
  ['#xfwm-tabwin.background', 0, '0', '0'],
  ['#xfwm-tabwin.background', 1, '8px', '50px'],
])('%s takes the border at end %i of its range', (selector, end, width, radius) => {
  const rule = ruleFor(cssWith(atEnd(DRAWN, end)), selector);
  expect([rule['border-width'] ?? '0', rule['border-radius'] ?? '0']).toEqual([width, radius]);
});

test.each([
  [0, -1],
  [1, 1],
])('a value past end %i of its range changes nothing', (end, step) => {
  const rulesIn = (css: string) => css.replace(/^\/\*.*\n/gm, '');
  const outside = [PASSED_ON, DRAWN].flatMap((table) => atEnd(table, end, step));
  expect(rulesIn(cssWith(outside.filter(({ name }) => !BYTES.includes(name))))).toBe(rulesIn(cssWith([])));
});

test('a byte past its range wraps around', () => {
  expect(cssWith([{ owner: 'XfdesktopIconView', name: 'cell-spacing', value: 258 }])).toContain('-cell-spacing: 2;');
});
