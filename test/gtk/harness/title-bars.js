// Compares header bars in GTK 3 and 4 with the title bar that a window manager draws with the same theme.
import { distance, hex } from './compare.js';
import { pixelsOf } from './photo.js';
import { startSession } from './window-manager.js';

export const [WIDTH, ROW, MARGIN] = [700, 170, 20];
export const CONTENT = [255, 0, 255];
/** Solid, so that the text's own colour is the commonest. marco shows no title that has no letter. */
const BLOCKS = `I${'█'.repeat(8)}`;

/** Of 255. */
const TOLERANCE = { color: 1, fill: 10, text: 4, button: 32 };
/** The share of the pixels of the window manager's buttons that the header bar must have too. */
const LEAST_MATCH = 0.8;

const pixelAt = (image, x, y) => pixelsOf(image, { x, y, width: 1, height: 1 })[0];

/** The title bar of the window in a row: from where the window was put down to its content. */
export function barIn(image, row) {
  const isContent = (x, y) => distance(pixelAt(image, x, y), CONTENT) === 0;
  const y = row * ROW + MARGIN;
  const bottom = Array.from({ length: ROW - MARGIN }, (_, at) => y + at).find((at) => isContent(300, at));
  if (!bottom) return undefined;
  const columns = Array.from({ length: WIDTH }, (_, at) => at).filter((at) => isContent(at, bottom));
  return { x: columns[0], y, width: columns.length, height: bottom - y };
}

/** Without the fifths at the top and the bottom, where the lines are that do not stretch. */
function middleOf({ x, y, width, height }, from, to) {
  const edge = Math.round(height / 5);
  return {
    x: x + Math.round(from * width),
    y: y + edge,
    width: Math.round((to - from) * width),
    height: height - 2 * edge,
  };
}

const mean = (colors) => [0, 1, 2].map((at) => colors.reduce((sum, color) => sum + color[at], 0) / colors.length);

function commonest(colors) {
  const counts = new Map();
  for (const color of colors) counts.set(String(color), (counts.get(String(color)) ?? 0) + 1);
  const [best] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), ['-99,-99,-99', 0]);
  return best.split(',').map(Number);
}

function measure({ blank, titled }, row) {
  const bar = barIn(blank, row);
  const [before, after] = [blank, titled].map((image) => pixelsOf(image, middleOf(bar, 0, 0.8)));
  const text = commonest(after.filter((color, at) => distance(color, before[at]) > 0));
  return { image: blank, bar, fill: mean(pixelsOf(blank, middleOf(bar, 0.2, 0.35))), text };
}

/** The best share, over small shifts, of what stands out at the right end of the real bar and is found in ours. */
function buttonMatch(real, own) {
  const { x, y, width, height } = middleOf(real.bar, 0.75, 1);
  const marks = pixelsOf(real.image, { x, y, width, height })
    .map((color, at) => ({ color, x: x + (at % width), y: y + Math.floor(at / width) }))
    .filter((mark) => distance(mark.color, pixelAt(real.image, x, mark.y)) > TOLERANCE.button);
  const middle = ({ bar }) => ({ x: bar.x + bar.width, y: bar.y + (bar.height >> 1) });
  let best = marks.length ? 0 : 1;
  for (let dx = -10; dx <= 10; dx++) {
    for (let dy = -3; dy <= 3; dy++) {
      const shift = { x: middle(own).x - middle(real).x + dx, y: middle(own).y - middle(real).y + dy };
      const isFound = (mark) =>
        distance(mark.color, pixelAt(own.image, mark.x + shift.x, mark.y + shift.y)) <= TOLERANCE.button;
      best = Math.max(best, marks.filter(isFound).length / marks.length || 0);
    }
  }
  return best;
}

function missesOf(real, own) {
  const [fill, text, buttons] = [distance(real.fill, own.fill), distance(real.text, own.text), buttonMatch(real, own)];
  return [
    fill > TOLERANCE.fill && `the fill is ${Math.round(fill)} off`,
    text > TOLERANCE.text && `the text is ${own.text} for ${real.text}`,
    buttons < LEAST_MATCH && `${Math.round(100 * buttons)}% of the buttons match`,
  ].filter(Boolean);
}

/** xfwm4 has no use for these states. In marco, NORMAL is that of any window, whatever the gtkrc gave to its frames. */
const NOT_CARRIED = { xfwm4: /ACTIVE|PRELIGHT/, metacity: /NORMAL/ };

/** Both sides of the comparison have the converted theme's colours, so those must be GTK 2's. */
async function wrongColors(session, probes, kind) {
  const [old, now] = [await session.colors(probes, 2), await session.colors(probes, 3)];
  return Object.keys(old)
    .filter((name) => !NOT_CARRIED[kind].test(name) && distance(old[name], now[name]) > TOLERANCE.color)
    .map((name) => `${name} is ${hex(now[name])}, where GTK 2 gave ${hex(old[name])}`);
}

/** Gives sentences on what differs, what GTK complained of, and a photograph with each window focused in turn. */
export async function compareTitleBars(desktop, probes, theme, kind) {
  const session = await startSession(desktop, theme, kind);
  const shots = [];
  let colors;
  try {
    colors = await wrongColors(session, probes, kind);
    const windows = await Promise.all([
      session.open(probes[3], 'framed', 'framed', hex(CONTENT)),
      session.open(probes[3], 'gtk3', 'own', hex(CONTENT)),
      session.open(probes[4], 'gtk4', 'own', hex(CONTENT)),
    ]);
    for (const [row, { id }] of windows.entries()) await session.x('windowmove', id, MARGIN, row * ROW + MARGIN);
    const rows = [...windows.keys()];
    const band = ({ pixels }, row) => pixels.subarray(3 * WIDTH * ROW * row, 3 * WIDTH * ROW * (row + 1));
    for (const [pass, title] of Object.entries({ blank: '\u00a0', titled: BLOCKS })) {
      for (const window of windows) window.setTitle(title);
      // marco draws a new title only when the focus changes.
      await session.x('windowactivate', '--sync', windows[2].id);
      await session.photograph(WIDTH, ROW);
      for (const [focused, { id }] of windows.entries()) {
        const shot = (shots[focused] ??= {});
        const isReady = (image, row) =>
          barIn(image, row) && !(shot.blank && band(image, row).equals(band(shot.blank, row)));
        await session.x('windowactivate', '--sync', id);
        shot[pass] = await session.photograph(WIDTH, 3 * ROW, (image) => rows.every((row) => isReady(image, row)));
      }
    }
  } finally {
    await session.close();
  }
  const real = { focused: measure(shots[0], 0), unfocused: measure(shots[1], 0) };
  const misses = [1, 2].flatMap((row) =>
    Object.entries({ focused: shots[row], unfocused: shots[0] }).flatMap(([focus, shot]) =>
      missesOf(real[focus], measure(shot, row)).map((miss) => `GTK ${row + 2}, ${focus}: ${miss}`),
    ),
  );
  const complaints = session.messages.split('\n').filter((line) => /Gtk-(WARNING|CRITICAL)/.test(line));
  return { misses, colors, complaints, shots: shots.map(({ titled }) => titled) };
}
