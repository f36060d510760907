import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { install, photograph } from './harness/photo.js';
import { ROOT, compileProbe, run, tool } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { debianTheme } from './harness/themes.js';

const desktop = await desktopForSuite();
const folder = desktop.newFolder();
const [probe, gtkrc, ownCss] = ['probe', 'gtkrc', 'own.css'].map((name) => path.join(folder, name));
await compileProbe('libadwaita-probe.c', 'libadwaita-1', probe);

const [WINDOW, VIEW, SELECTION, SCHEME] = ['#403040', '#201820', '#c04080', '#fdf6e3'];
const [IMAGE, CUSTOM, NIGHT] = ['#00a060', '#008080', '#101828'];
const COLORS = `style "all" {
    bg[NORMAL] = "${WINDOW}" base[NORMAL] = "${VIEW}" bg[SELECTED] = "${SELECTION}" base[SELECTED] = "${SELECTION}"
    fg[NORMAL] = "#ffe000" text[NORMAL] = "#ffe000"
  }
  class "GtkWidget" style "all"`;
fs.writeFileSync(
  gtkrc,
  `${COLORS}
  style "button" { engine "pixmap" { image { function = BOX file = "button.xpm" } } }
  class "GtkButton" style "button"`,
);
// The speck keeps it from becoming a plain fill or a gradient.
fs.writeFileSync(
  `${folder}/button.xpm`,
  `/* XPM */ static char *a[] = { "8 5 2 1", "a c ${IMAGE}", "b c #000000",
  "aaaaaaaa", "abaaaaaa", "aaaaaaaa", "aaaaaaaa", "aaaaaaaa" };`,
);
fs.writeFileSync(
  ownCss,
  `.own { background: @sidebar_bg_color; } .card { padding: 20px; } textview.sourceview text { background: ${SCHEME}; }`,
);

/** Converts a gtkrc, and gives the environment in which it is the user's own stylesheet. */
async function installForUser(file, args = []) {
  const config = desktop.newFolder();
  fs.mkdirSync(`${config}/gtk-4.0`);
  const { status } = await tool(['convert', file, '--target', 'gtk4', '-o', `${config}/gtk-4.0/gtk.css`, ...args]);
  expect(status).toBe(0);
  return { XDG_CONFIG_HOME: config };
}

const linking = (names) => `mkdir gtk-4.0 && for name in ${names}; do ln -s "$THEME/gtk-4.0/$name" gtk-4.0; done`;

/** What people and nwg-look do in `~/.config`. */
const WAYS = {
  'with the folder linked': 'ln -s "$THEME/gtk-4.0" .',
  'with the folder copied': 'cp -r "$THEME/gtk-4.0" .',
  'with the stylesheets and images linked': linking('gtk.css gtk-dark.css assets'),
  'with the stylesheet and images copied':
    'mkdir gtk-4.0 && cp -r "$THEME/gtk-4.0/gtk.css" "$THEME/gtk-4.0/assets" gtk-4.0',
};

const folderOf = (theme) => `${theme.XDG_DATA_HOME}/themes/${theme.GTK_THEME}`;

/** Gives the environment in which the shell line `way` has put an installed theme into `~/.config`. */
async function intoConfig(theme, way = linking('gtk.css assets')) {
  const config = desktop.newFolder();
  const env = { ...process.env, THEME: folderOf(theme) };
  expect(await run('sh', ['-c', way], { cwd: config, env })).toMatchObject({ status: 0 });
  return { XDG_CONFIG_HOME: config };
}

/** The environment that runs a program with the GTK 4 and libadwaita that are installed in `prefix`. */
async function librariesOf(prefix) {
  // conda-forge's list of image loaders has paths from the prefix on, which work only for its own programs.
  const loaders = (await run(`${prefix}/bin/gdk-pixbuf-query-loaders`, [])).stdout.replace(
    /^"lib\//gm,
    `"${prefix}/lib/`,
  );
  const GDK_PIXBUF_MODULE_FILE = `${desktop.newFolder({ loaders })}/loaders`;
  return { LD_LIBRARY_PATH: `${prefix}/lib`, GDK_PIXBUF_MODULE_FILE, GDK_DEBUG: '', GDK_DISABLE: 'gl,vulkan' };
}

const NEWER = process.env.GTK4_PREFIX && (await librariesOf(process.env.GTK4_PREFIX));

async function show(env) {
  const file = path.join(desktop.newFolder(), 'window.png');
  const args = [path.join(ROOT, 'test/gtk/libadwaita-probe.ui'), ownCss, file];
  const { status, stdout, stderr } = await run(probe, args, {
    env: { ...desktop.env, GDK_DEBUG: 'gl-disable', ADW_DISABLE_PORTAL: '1', ...env },
  });
  expect(status, stderr).toBe(0);
  const lines = stdout.split('\n').map((line) => line.split(' '));
  const boxes = Object.fromEntries(lines.map(([id, x, y, w, h]) => [id, { x: +x, y: +y, width: +w, height: +h }]));
  const picture = PNG.sync.read(fs.readFileSync(file));
  const colorAt = (x, y) => {
    const at = 4 * (Math.round(y) * picture.width + Math.round(x));
    return `#${picture.data.toString('hex', at, at + 3)}`;
  };
  const colorOf = (id) => colorAt(boxes[id].x + 0.7 * boxes[id].width, boxes[id].y + boxes[id].height / 2);
  const complaints = stderr.split('\n').filter((line) => /Gtk-(WARNING|CRITICAL)/.test(line) && !/bus/i.test(line));
  return { boxes, colorAt, colorOf, complaints };
}

const theme = await install(desktop, gtkrc);

const ROUTES = [
  ['as a lone stylesheet', await installForUser(gtkrc)],
  ...(await Promise.all(Object.entries(WAYS).map(async ([name, way]) => [name, await intoConfig(theme, way)]))),
  ['in dark mode', { ...(await intoConfig(theme)), ADW_DEBUG_COLOR_SCHEME: 'prefer-dark' }],
  ['through GTK_THEME', theme],
  ['linked, and through GTK_THEME', { ...theme, ...(await intoConfig(theme)) }],
];

describe.each([
  ...ROUTES,
  ...(NEWER ? ROUTES.map(([name, env]) => [`${name}, in the later GTK`, { ...env, ...NEWER }]) : []),
])('a libadwaita program, %s', async (_, env) => {
  const { boxes, colorAt, colorOf, complaints } = await show(env);

  test("has the theme's images", () => expect(colorOf('button')).toBe(IMAGE));

  test('draws no warning', () => expect(complaints).toEqual([]));

  test("has the theme's colours", () => {
    expect(['header', 'tabs', 'row', 'card', 'own'].map(colorOf)).toEqual([WINDOW, WINDOW, VIEW, VIEW, VIEW]);
    expect(colorAt(boxes.page.x + 4, boxes.row.y)).toBe(WINDOW);
  });

  test('has room around its rows', () => {
    expect(boxes.row.height).toBeGreaterThanOrEqual(40);
    expect(boxes.group.y - boxes.page.y).toBeGreaterThanOrEqual(12);
    expect(boxes.row.x + boxes.row.width - boxes.spin.x - boxes.spin.width).toBeGreaterThanOrEqual(10);
  });

  test('keeps its own styling', () => {
    expect(colorOf('editor')).toBe(SCHEME);
    expect(boxes.card.height).toBe(40);
  });
});

test("the owner's rules count from a link if they are in assets, and from either file in a selected theme", async () => {
  const own = await install(desktop, gtkrc);
  fs.appendFileSync(`${folderOf(own)}/gtk-4.0/assets/custom.css`, `.card { background: ${CUSTOM}; }`);
  fs.appendFileSync(`${folderOf(own)}/gtk-4.0/custom.css`, `tabbar .box { background: ${CUSTOM}; }`);
  expect(['card', 'tabs'].map((await show(await intoConfig(own))).colorOf)).toEqual([CUSTOM, WINDOW]);
  expect(['card', 'tabs'].map((await show(own)).colorOf)).toEqual([CUSTOM, CUSTOM]);
});

describe('a dark variant', async () => {
  const night = desktop.newFolder({ gtkrc: `style "s" { bg[NORMAL] = "${NIGHT}" } class "GtkWidget" style "s"` });
  const both = await install(desktop, gtkrc, ['--dark', `${night}/gtkrc`]);

  /** libadwaita hands its mode on to GTK: as `gtk-interface-color-scheme`, where GTK has that. */
  async function lookIn(mode, env) {
    const { colorOf, complaints } = await show({ ...env, ADW_DEBUG_COLOR_SCHEME: `prefer-${mode}` });
    expect(complaints).toEqual([]);
    return { window: colorOf('tabs'), hasImages: colorOf('button') === IMAGE };
  }
  const [LIGHT, DARK] = [
    { window: WINDOW, hasImages: true },
    { window: NIGHT, hasImages: false },
  ];

  test('draws no warning from the installed GTK, selected or linked', async () => {
    expect(await lookIn('light', { ...both, ...(await intoConfig(both)) })).toEqual(LIGHT);
    expect(await lookIn('dark', { ...both, GTK_THEME: `${both.GTK_THEME}:dark` })).toEqual(DARK);
  });

  test.runIf(NEWER)('follows gtk-interface-color-scheme', async () => {
    const env = { ...both, ...NEWER };
    expect([await lookIn('light', env), await lookIn('dark', env)]).toEqual([LIGHT, DARK]);
  });

  test.runIf(NEWER)("follows it from the user's stylesheet that the manual gives", async () => {
    const [, css] = /```css\n(@media[^`]*)```/.exec(fs.readFileSync(path.join(ROOT, 'docs/libadwaita.md'), 'utf8'));
    const config = desktop.newFolder({
      'gtk-4.0/gtk.css': css.replaceAll('/home/you/.themes/Harbour', folderOf(both)),
    });
    const env = { XDG_CONFIG_HOME: config, ...NEWER };
    expect([await lookIn('light', env), await lookIn('dark', env)]).toEqual([LIGHT, DARK]);
  });
});

test('overrides recolour a libadwaita program, and leave its sizes be', async () => {
  const colors = `${desktop.newFolder({ gtkrc: COLORS })}/gtkrc`;
  const [plain, changed] = [await show({}), await show(await installForUser(colors, ['--overrides-only']))];
  expect(changed.complaints).toEqual([]);
  expect(['header', 'tabs', 'row', 'card', 'own'].map(changed.colorOf)).toEqual([WINDOW, WINDOW, VIEW, VIEW, VIEW]);
  expect(changed.boxes).toEqual(plain.boxes);
});

test.each(sampled(['Arc', 'Clearlooks', 'DarkBlood', 'Redmond'], 4))(
  '%s looks in plain GTK 4 as it does as the theme, when linked over the default theme or over itself',
  async (name) => {
    const selected = await install(desktop, debianTheme(name));
    const asTheme = await photograph(desktop, 4, selected);
    const linked = await intoConfig(selected, WAYS['with the folder linked']);
    for (const env of [linked, { ...selected, ...linked }]) {
      const { bare, complaints } = await photograph(desktop, 4, env);
      expect(complaints).toEqual([]);
      expect(asTheme.bare.pixels.filter((value, at) => value !== bare.pixels[at]).length).toBe(0);
    }
  },
);
