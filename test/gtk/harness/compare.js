// Scores a conversion's photographs against those of the GTK that the theme is for.
import { install, photograph } from './photo.js';

// Of 255, for each channel.
const FILL_TOLERANCE = 10;
const INK_TOLERANCE = 4;
const EDGE_TOLERANCE = 16;
const PATCH_TOLERANCE = 24;

// In pixels.
const FEWEST_INK_PIXELS = 20;
const PATCH = 4;

export const distance = (a, b) => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
export const hex = (color) => (color ? `#${Buffer.from(color).toString('hex')}` : 'none');
const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);

// A sheet has a million pixels, so here each is one number: 0xrrggbb.
const channels = (pixel) => [pixel >> 16, (pixel >> 8) & 255, pixel & 255];
const apart = (a, b) =>
  Math.max(
    Math.abs((a >> 16) - (b >> 16)),
    Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
    Math.abs((a & 255) - (b & 255)),
  );

function cut(image, { x, y }, { width, height }) {
  const [from, pixels] = [image.pixels, new Int32Array(width * height)];
  for (let i = 0; i < pixels.length; i++) {
    const at = 3 * ((y + Math.floor(i / width)) * image.width + x + (i % width));
    pixels[i] = (from[at] << 16) | (from[at + 1] << 8) | from[at + 2];
  }
  return pixels;
}

const mean = (pixels) =>
  [16, 8, 0].map((shift) => Math.round(sum(pixels, (pixel) => (pixel >> shift) & 255) / pixels.length));

/**
 * The commonest colour among the pixels that the text changed. Text in the colour of its ground changes only a thin
 * fringe, so with a `width` for the rows, a pixel counts only if its neighbours to the right and below changed too.
 */
function ink(bare, inked, width) {
  const counts = new Map();
  const isChanged = (i) => apart(inked[i], bare[i]) > INK_TOLERANCE;
  inked.forEach((pixel, i) => {
    if (isChanged(i) && (!width || (isChanged(i + 1) && isChanged(i + width))))
      counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  });
  const [pixel, count] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return count >= FEWEST_INK_PIXELS ? channels(pixel) : undefined;
}

function isOnEdge(pixels, width, i) {
  const differs = (j) => j >= 0 && j < pixels.length && apart(pixels[i], pixels[j]) > EDGE_TOLERANCE;
  const x = i % width;
  return (x > 0 && differs(i - 1)) || (x < width - 1 && differs(i + 1)) || differs(i - width) || differs(i + width);
}

function edgesAgreeing(want, got, width) {
  let [onEdge, agreeing] = [0, 0];
  for (let i = 0; i < want.length; i++) {
    if (!isOnEdge(want, width, i) && !isOnEdge(got, width, i)) continue;
    onEdge++;
    if (apart(want[i], got[i]) <= EDGE_TOLERANCE) agreeing++;
  }
  return onEdge ? agreeing / onEdge : undefined;
}

/** Where `own` has an even square of a colour that `other` has nowhere near. A check box is too small to move the mean. */
function strayPatch(own, other, { width, height }) {
  const all = (pixels, left, top, size, holds) => {
    for (let y = Math.max(0, top); y < Math.min(height, top + size); y++)
      for (let x = Math.max(0, left); x < Math.min(width, left + size); x++)
        if (!holds(pixels[y * width + x])) return false;
    return true;
  };
  for (let y = 0; y <= height - PATCH; y++)
    for (let x = 0; x <= width - PATCH; x++) {
      const at = y * width + x;
      const isOther = (pixel) => apart(pixel, own[at]) > PATCH_TOLERANCE;
      const isEven = () => all(own, x, y, PATCH, (pixel) => apart(pixel, own[at]) <= FILL_TOLERANCE);
      if (isOther(other[at]) && isEven() && all(other, x - PATCH, y - PATCH, 3 * PATCH, isOther)) return at;
    }
  return undefined;
}

/** `misses` are the failed ones of the scene's `checks`. `patches` has a wrong fill in a small part of it. */
export function compareScene(name, want, got, { hasLetters = false } = {}) {
  if (!got.scenes[name]) return { name, checks: 1, misses: ['not on the screen'], patches: [], edges: 0 };
  const size = want.scenes[name];
  const [wantBare, wantInked, gotBare, gotInked] = [want, got].flatMap((shot) =>
    [shot.bare, shot.inked].map((image) => cut(image, shot.scenes[name], size)),
  );
  // A progress bar has no text. What changes between its photographs is an engine's moving stripes.
  const wantInk = name.startsWith('progress')
    ? undefined
    : ink(wantBare, wantInked, hasLetters ? undefined : size.width);
  const checks = [
    { what: 'fill', want: mean(wantBare), got: mean(gotBare), tolerance: FILL_TOLERANCE },
    { what: 'text', want: wantInk, got: ink(gotBare, gotInked), tolerance: INK_TOLERANCE },
  ].filter((check) => check.want);
  const misses = checks
    .filter((check) => !check.got || distance(check.want, check.got) > check.tolerance)
    .map((check) => `${check.what} ${hex(check.got)}, originally ${hex(check.want)}`);

  const at = strayPatch(wantBare, gotBare, size) ?? strayPatch(gotBare, wantBare, size);
  const where = `${at % size.width},${Math.floor(at / size.width)}`;
  const patches =
    at === undefined
      ? []
      : [`patch at ${where} ${hex(channels(gotBare[at]))}, originally ${hex(channels(wantBare[at]))}`];
  return { name, checks: checks.length, misses, patches, edges: edgesAgreeing(wantBare, gotBare, size.width) };
}

/** Percentages over any number of compared scenes. */
export function score(scenes) {
  const edged = scenes.filter((scene) => scene.edges !== undefined);
  return {
    colors: 100 - (100 * sum(scenes, (scene) => scene.misses.length)) / sum(scenes, (scene) => scene.checks),
    edges: (100 * sum(edged, (scene) => scene.edges)) / edged.length,
  };
}

/** One result for GTK 3 and one for GTK 4; none when GTK 2 cannot draw the original. */
export async function compareTheme(desktop, file, versions = [3, 4]) {
  const want = await photograph(desktop, 2, { GTK2_RC_FILES: file });
  if (/Unable to locate theme engine|: error: /.test(want.stderr)) return [];
  const themeEnv = await install(desktop, file, ['--dialect', 'gtk2']);
  const results = [];
  for (const version of versions) {
    const got = await photograph(desktop, version, themeEnv);
    const scenes = Object.keys(want.scenes).map((name) => compareScene(name, want, got));
    results.push({ version, want, got, scenes, complaints: got.complaints });
  }
  return results;
}

/** The same for a theme of GTK 1.2's, which GTK1_PREFIX must lead to. */
export async function compareGtk1Theme(desktop, file, versions = [3, 4]) {
  const themeEnv = await install(desktop, file, ['--dialect', 'gtk1']);
  const shots = [];
  for (const version of versions) shots.push(await photograph(desktop, version, themeEnv, ['gtk1']));
  const want = await photograph(desktop, 1, { GTK_RC_FILES: file, LC_ALL: 'C', LINE_HEIGHT: shots[0].lineHeight });
  if (/Unable to locate loadable module|: error: /.test(want.stderr)) return [];
  return shots.map((got, index) => {
    const scenes = Object.keys(want.scenes).map((name) => compareScene(name, want, got, { hasLetters: true }));
    return { version: versions[index], want, got, scenes, complaints: got.complaints };
  });
}
