// The engine ran on GTK 1.2 only, so the expected colours come from docs/xeno.md.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { distance, hex } from './harness/compare.js';
import { install, photograph, pixelsOf } from './harness/photo.js';
import { ROOT } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';

const desktop = await desktopForSuite();
const STATES = ['NORMAL', 'PRELIGHT', 'ACTIVE', 'INSENSITIVE'];
const GREY = STATES.map((state) => `bg[${state}] = "#808080"`).join('\n');
/** The default factors on #808080. */
const TONES = { W: 255, S: 191, B: 128, D: 85, K: 0 };

const shots = new Map();

/** Photographs of GTK 3 and GTK 4 with these options on every widget. */
function shoot(options, { style = '', patch = undefined } = {}) {
  const key = JSON.stringify([options, style, patch]);
  if (!shots.has(key)) shots.set(key, takeShots(options, style, patch));
  return shots.get(key);
}

async function takeShots(options, style, patch) {
  const folder = desktop.newFolder();
  const file = path.join(folder, 'gtkrc');
  fs.copyFileSync(path.join(ROOT, 'samples/xenophilia/gtk/weave.xpm'), path.join(folder, 'weave.xpm'));
  fs.writeFileSync(
    file,
    `style "s" {\n${GREY}\n${style}\nengine "xeno" { ${options} }\n}\nclass "GtkWidget" style "s"\n`,
  );
  const themeEnv = await install(desktop, file, ['--xeno-env'], { env: patch ? { XENO_THEME_PATCH: patch } : {} });
  const both = [await photograph(desktop, 3, themeEnv), await photograph(desktop, 4, themeEnv)];
  expect(both.flatMap((shot) => shot.complaints)).toEqual([]);
  return both;
}

/** The grey level at a point of a scene; a negative coordinate counts from the far side. */
function greyAt(shot, scene, x, y) {
  const { width, height } = shot.scenes[scene];
  return pixelsOf(shot.bare, shot.scenes[scene])[((y + height) % height) * width + ((x + width) % width)][0];
}

/** The tones of the outermost rings as letters, top then bottom, such as `SB/KD`. */
function ringsOf(shot, scene, count = 2, tones = TONES) {
  const letter = (grey) => Object.keys(tones).find((name) => Math.abs(tones[name] - grey) <= 1) ?? `(${grey})`;
  const side = (rowAt) => Array.from({ length: count }, (_, depth) => letter(greyAt(shot, scene, 30, rowAt(depth))));
  return `${side((depth) => depth).join('')}/${side((depth) => -1 - depth).join('')}`;
}

function changedScenes(before, after) {
  return Object.keys(before.scenes).filter((name) => {
    const [old, now] = [before, after].map((shot) => pixelsOf(shot.inked, shot.scenes[name]));
    return old.some((color, i) => distance(color, now[i]) > 1);
  });
}

describe('shadows', () => {
  const KINDS = [
    ['default', 'SB/KD', 'DK/SB'],
    ['next', 'WB/KD', 'DK/WB'],
    ['etched', 'SD/DS', 'DS/SD'],
    ['thin', 'SB/DB', 'DB/SB'],
    ['black', 'KS/KD', 'KD/KS'],
    ['note', 'DS/KD', 'KD/DS'],
    ['none', 'BB/BB', 'BB/BB'],
  ];
  test.each(sampled(KINDS, 4))('%s', async (kind, raised, sunken) => {
    for (const shot of await shoot(`out = ${kind} out in = ${kind} in`))
      expect([ringsOf(shot, 'button'), ringsOf(shot, 'button-pressed')]).toEqual([raised, sunken]);
  });

  test('each state has its own', async () => {
    const options = 'out[NORMAL] = next out out[PRELIGHT] = black out in[ACTIVE] = note in out[INSENSITIVE] = none';
    for (const shot of await shoot(options)) {
      const scenes = ['button', 'button-hover', 'button-pressed', 'button-disabled'];
      expect(scenes.map((scene) => ringsOf(shot, scene))).toEqual(['WB/KD', 'KS/KD', 'KD/DS', 'BB/BB']);
    }
  });

  const THICKNESSES = [
    [1, 'KBB/KBB'],
    [0, 'BBB/BBB'],
    [3, 'KSB/KDB'],
  ];
  test.each(sampled(THICKNESSES, 3))('thickness = %i', async (thickness, rings) => {
    for (const shot of await shoot(`out = black out thickness = ${thickness}`))
      expect(ringsOf(shot, 'button', 3)).toBe(rings);
  });

  test('the four factors give the four tones, halved for an insensitive widget', async () => {
    const options = 'shine = 1.25 shade = 0.75 white = 1.75 black = 0.25 out = next out in = default in';
    for (const shot of await shoot(options)) {
      const tones = { W: 223, S: 160, B: 128, D: 96, K: 32 };
      expect([ringsOf(shot, 'button', 2, tones), ringsOf(shot, 'button-pressed', 2, tones)]).toEqual([
        'WB/KD',
        'DK/SB',
      ]);
      expect(ringsOf(shot, 'button-disabled', 2, { W: 176, B: 128, D: 112, K: 80 })).toBe('WB/KD');
    }
  });
});

describe('gradients', () => {
  const [NEAR, FAR] = [3, -4];
  // Whether each corner is nearer to the background (0), to the far colour (1), or half way.
  const DIRECTIONS = [
    ['vertical', [0, 0, 1, 1]],
    ['horizontal', [0, 1, 0, 1]],
    ['diagonal', [0, 0.5, 0.5, 1]],
  ];
  test.each(sampled(DIRECTIONS, 3))('%s', async (direction, expected) => {
    for (const shot of await shoot(`gradient = ${direction} 0.0`)) {
      const corners = [NEAR, FAR].flatMap((y) => [NEAR, FAR].map((x) => greyAt(shot, 'button', x, y)));
      expect(corners.map((grey) => Math.round(2 * (1 - grey / TONES.B)) / 2)).toEqual(expected);
    }
  });

  test('interlacing leaves every second line at the background', async () => {
    for (const shot of await shoot('gradient = vertical interlaced 0.0')) {
      const isPlain = [20, 21, 22, 23].map((y) => greyAt(shot, 'button', 30, y) === TONES.B);
      expect([
        [true, false, true, false],
        [false, true, false, true],
      ]).toContainEqual(isPlain);
    }
  });
});

describe('an option changes its own widgets and no others', () => {
  const SCROLLBARS = ['scrollbar', 'scrollbar-upright'];
  const PANES = ['paned-lying', 'paned-upright'];
  const knobs = (option, kinds, scenes) =>
    kinds.slice(1).map((kind, i) => [`${option} = ${kind}`, `${option} = ${kinds[i]}`, scenes]);
  // The option, what it is compared with, the scenes that change, and those in GTK 4 where they differ.
  const CASES = [
    ...knobs('scrollbar_knob', ['none', 'dimple', 'lines', 'holes', 'buds', 'box'], SCROLLBARS),
    ...knobs('paned_knob', ['none', 'dimple', 'lines', 'holes', 'buds', 'box'], PANES),
    ...knobs('handle_knob', ['none', 'lines', 'holes', 'buds', 'box'], ['grip']),
    ['scrollbar_width = 11', '', SCROLLBARS],
    ['scrollbar_flush = true', '', SCROLLBARS],
    ['stepper_ends = true', '', SCROLLBARS, []],
    ['stepper_arrows = true', '', SCROLLBARS, []],
    ['stepper_box = false', '', SCROLLBARS, []],
    ['popup_arrows = true', '', ['combo', 'combo-disabled', 'combo-rtl']],
    ['flat_windows = true', '', ['window-corner']],
    ['button_default = black in', '', ['button-default']],
    ['menu_item_shadow = black in', '', ['menubar-open', 'menu-item-hover']],
  ];
  test.each(sampled(CASES, 8))('%s', async (options, baseline, scenes, inGtk4 = scenes) => {
    const [before, after] = [await shoot(baseline), await shoot(options)];
    expect([0, 1].map((i) => changedScenes(before[i], after[i]).sort())).toEqual([
      scenes.toSorted(),
      inGtk4.toSorted(),
    ]);
  });

  test('XENO_THEME_PATCH gives scrollbars back to GTK', async () => {
    const [before, after] = [await shoot(''), await shoot('', { patch: 'NOT SCROLLBAR' })];
    for (const i of [0, 1]) expect(changedScenes(before[i], after[i])).toEqual(SCROLLBARS);
  });
});

test.each([
  ['in', 1],
  ['out', -1],
])('label = %s puts the shine beside the text', async (direction, side) => {
  for (const shot of await shoot(`label = ${direction}`)) {
    const scene = shot.scenes.label;
    const column = pixelsOf(shot.inked, scene).filter((_, i) => i % scene.width === scene.width / 2 - 4);
    const inked = [...column.keys()].filter((y) => hex(column[y]) === '#000000');
    const [outside, other] = side > 0 ? [inked.at(-1), inked[0]] : [inked[0], inked.at(-1)];
    const brightest = (from, step) => Math.max(column[from + step][0], column[from + 2 * step][0]);
    expect(brightest(outside, side)).toBeGreaterThan(TONES.B);
    expect(brightest(other, -side)).toBe(TONES.B);
  }
});

test('align moves a background pixmap', async () => {
  const style = 'bg_pixmap[PRELIGHT] = "weave.xpm"';
  const [before, after] = [await shoot('align = 0 0', { style }), await shoot('align = 0.5 0.5', { style })];
  for (const i of [0, 1]) {
    const changed = changedScenes(before[i], after[i]);
    expect(changed).toContain('button-hover');
    expect(changed).not.toContain('button');
  }
});
