// The questions that browsers and other toolkits put to a GTK 3 theme, and whether the answers can be used.
import path from 'node:path';
import { contrast, rgb, toHex } from '../../../src/gtk/color.js';
import { distance, over } from '../../../src/convert/palette/seen-color.js';
import { compileProbe, run } from './run.js';

/** Paths start within a plain window, unless they name their own. */
const inFull = (nodes) => (/^(@|window|tooltip)/.test(nodes) ? nodes : `window.background ${nodes}`.trim());

/** How each program gets from the probe's answer to a ground. */
const READERS = {
  Firefox: ({ middle, fill }) => (middle ? over(middle, fill) : fill),
  wxWidgets: ({ left, fill }) => (left?.alpha ? left : fill),
  Chromium: ({ swatch }) => swatch,
  LibreOffice: ({ fill }) => fill,
  Qt: ({ fill }) => fill,
};

const HEADER = 'headerbar.header-bar.titlebar';
const FIREFOX_BAR = 'window#MozillaGtkWidget.background.csd widget.titlebar';
const TEXT = 'textview.view text';
const FOCUSED_SELECTION = 'textview.view:focus text:focus selection:focus';
const CELL = 'treeview.view treeview.view.cell';
const COMBO_ITEM = 'combobox window.background.popup menu#gtk-combobox-popup-menu menuitem';

/**
 * The node whose background a program reads, and the node whose `color` it writes on that. `real` has the nodes of the
 * widget that it imitates, if they are others.
 */
const pair = (ground, text = ground, real = {}) => ({ ground, text, real: { ground, text, ...real } });
const HIGHLIGHT = `${TEXT} selection:selected:focus`;
const ROW = { ground: 'treeview.view:selected:focus', text: 'treeview.view:selected:focus' };
const SELECTION = pair(`scrolledwindow.frame ${HIGHLIGHT}`, undefined, {
  ground: FOCUSED_SELECTION,
  text: FOCUSED_SELECTION,
});
const link = (nodes, state) => pair('', `${nodes}:${state}`, { text: `label link:${state}` });

const QUESTIONS = {
  Firefox: [
    pair(''),
    pair(FIREFOX_BAR, undefined, { ground: HEADER, text: HEADER }),
    pair(`${FIREFOX_BAR}:backdrop`, undefined, { ground: `${HEADER}:backdrop`, text: `${HEADER}:backdrop` }),
    pair('menubar', 'menubar menuitem'),
    pair('menubar:backdrop', 'menubar menuitem:backdrop', { ground: 'menubar', text: 'menubar menuitem' }),
    pair('menu', 'menu menuitem label'),
    pair('menu menuitem:hover'),
    pair('tooltip.background', 'tooltip.background box.horizontal label'),
    ...['', ':hover', ':hover:active', ':disabled'].map((state) => pair(`button.text-button${state}`)),
    pair('treeview.view header button'),
    pair(TEXT),
    SELECTION,
    ...['link', 'visited'].map((state) => link('button.flat.link', state)),
  ],
  Chromium: [
    pair('', 'label'),
    pair(HEADER, `${HEADER} label.title`),
    pair('menubar', 'menubar label.title', { text: 'menubar menuitem label' }),
    pair('menu', 'menu menuitem label'),
    pair('menubar:backdrop', 'menubar:backdrop label.title', { ground: 'menubar', text: 'menubar menuitem label' }),
    pair('', 'label:disabled'),
    pair('', 'button.flat.scale image', { text: 'label' }),
    pair('', 'spinner', { text: 'label' }),
    pair('statusbar', 'label', { text: 'statusbar label' }),
    pair('treeview.view button', 'treeview.view button label'),
    pair('menu', 'menu menuitem accelerator', { text: 'menu menuitem label accelerator' }),
    pair('menu', 'menu menuitem:disabled label', { text: 'menu menuitem:disabled label:disabled' }),
    pair('textview.view:disabled', 'textview.view:disabled text'),
    pair('menu', 'menu menuitem radio', { text: 'menu menuitem label' }),
    pair('menu menuitem:hover', 'menu menuitem:hover label'),
    ...['', ':hover'].map((state) => pair(`${COMBO_ITEM}${state} cellview`)),
    pair('tooltip.background', 'tooltip.background label'),
    pair('button', 'button.text-button label'),
    pair('textview.view', TEXT),
    pair(FOCUSED_SELECTION),
    pair('label selection'),
    ...['', ':selected', ':selected:focus'].map((state) => pair(CELL + state, `${CELL}${state} label`)),
    link('label.link', 'link'),
    pair('', 'label.link:link:hover:active', { text: 'label link:link' }),
  ],
  wxWidgets: [
    pair(HEADER, `${HEADER} label`),
    pair('button', 'button label'),
    pair('menubar', 'menubar menuitem label'),
    pair('menu', 'menu menuitem label'),
    pair('menu menuitem:hover'),
    pair('tooltip.background', 'tooltip.background label'),
    pair('textview.view', TEXT),
    pair('treeview.view'),
    pair(HIGHLIGHT, HIGHLIGHT, ROW),
    pair(HIGHLIGHT, ROW.text, ROW),
    pair('', 'label:disabled'),
    link('button.link', 'link'),
  ],
  LibreOffice: [
    pair(''),
    pair('menu', 'menu menuitem label'),
    // Its fields have the window's text, on whichever ground suits that.
    { ...pair('GtkTextView.view', '', { ground: '' }), hasAnyGround: true },
    pair('GtkTextView.view:selected', undefined, { ground: 'iconview.view:selected', text: 'iconview.view:selected' }),
    pair('', 'GtkTextView.view:disabled', { text: 'label:disabled' }),
  ],
  Qt: [
    pair('@theme_bg_color', '@theme_fg_color', { ground: '', text: 'label' }),
    pair('@theme_base_color', '@theme_text_color', { ground: 'treeview.view', text: 'treeview.view' }),
  ],
};

/** An engine's gloss takes the middle of a face this far from its mean. */
const MOST_DISTANCE = 48 / 255;
const READABLE = 3;
/** Text that is faint on the real widget need only keep this share of its contrast. */
const SHARE = 0.7;

const toColors = (line) => JSON.parse(line, (_, value) => (Array.isArray(value) ? rgb(...value) : value));

/** Gives a function that lists the answers of a theme that differ from what its real widgets show. */
export async function wrongAnswersFinder(desktop) {
  const probe = path.join(desktop.newFolder(), 'probe');
  await compileProbe('colors-probe.c', 'gtk+-3.0', probe);
  const all = Object.values(QUESTIONS).flat();
  const paths = [...new Set(all.flatMap(({ ground, text, real }) => [ground, text, real.ground, real.text]))];
  return async (themeEnv) => {
    const { status, stdout, stderr } = await run(probe, paths.map(inFull), { env: { ...desktop.env, ...themeEnv } });
    if (status !== 0) throw new Error(`GTK 3 ended with ${status}: ${stderr}`);
    const lines = stdout.trim().split('\n');
    const answers = new Map(paths.map((nodes, index) => [nodes, toColors(lines[index])]));
    // Where a node is clear, a program shows its menu or its window.
    const behind = (nodes) => answers.get(nodes.startsWith('menu ') ? 'menu' : '').drawn;
    const contrastOn = (ground, text) => contrast(over(answers.get(text).color, ground), ground);
    return Object.entries(QUESTIONS).flatMap(([program, pairs]) =>
      pairs.flatMap(({ ground, text, real, hasAnyGround }) => {
        const read = over(READERS[program](answers.get(ground)), behind(ground));
        const shown = over(answers.get(real.ground).drawn, behind(real.ground));
        const [ink, realInk] = [text, real.text].map((nodes) => answers.get(nodes).color);
        const isRight =
          (hasAnyGround || distance(read, shown) <= MOST_DISTANCE) &&
          distance(ink, realInk) <= MOST_DISTANCE &&
          contrastOn(read, text) >= Math.min(READABLE, SHARE * contrastOn(shown, real.text));
        const found = `${toHex(ink)} on ${toHex(read)}, not ${toHex(realInk)} on ${toHex(shown)}`;
        return isRight ? [] : `${program}, ${text || 'window'}: ${found}`;
      }),
    );
  };
}
