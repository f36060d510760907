// Holds every node, class and colour name in the installed GTK's own stylesheet against a converted theme.
import fs from 'node:fs';
import path from 'node:path';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { install } from './harness/photo.js';
import { run } from './harness/run.js';
import { desktopForSuite } from './harness/suite.js';
import { debianTheme } from './harness/themes.js';

/** The names that a converted theme needs no rule for, under the reason. */
const EXCEPTIONS = {
  'It only holds or places nodes that have rules': `flowbox toolbutton windowhandle coverflow cover drawing .drawing
    picture filethumbnail printdialog placesview marks #pathbarbox .tile .row-header .emoji-picker .day-number`,
  'It is a button like any other': `colorbutton fontbutton filechooserbutton scalebutton appchooserbutton .image-button
    .toggle .font .file .color .arrow-button .slider-button .sidebar-button .server-list-button .model .close .appmenu
    .selection-menu .emoji-section`,
  'It is an entry or a label like any other': '.search .password .body .sidebar-label accelerator',
  'It is a popover like any other': '.scale-popup .touch-selection .magnifier .context-menu',
  'The rules are on its node, under another name': `.stack-switcher .primary-toolbar .menubar .menuitem .arrow .popover
    .editing .insertion-cursor .dnd #add-color-button #editor-color-sample`,
  'GTK 2 had one look for it, whatever the class': '.fine-tune .marks-before .marks-after .wide .reorderable-page',
  'The usual look is the one that it asks for': '.high .data-table .complex',
  'It is a decoration that says nothing': '.devel',
  'Only the window manager reads it, and has a border of its own': '.ssd',
  'GTK gives it a colour itself': '.gtkstyle-fallback',
  "It is a slip in GTK's stylesheet, for :disabled": 'disabled',
};
const EXCEPTED = new Set(Object.values(EXCEPTIONS).flatMap((names) => names.split(/\s+/)));

/** Only a window border reads these, so they are defined for a theme that has one. */
const isBorderColor = (name: string) => name.startsWith('@wm_');

const STOCK = {
  3: ['gtk+-3.0', 'libgtk-3.so', '/org/gtk/libgtk/theme/Adwaita/gtk-contained.css'],
  4: ['gtk4', 'libgtk-4.so', '/org/gtk/libgtk/theme/Default/Default-light.css'],
};

function namesIn(css: string) {
  const names = new Set<string>();
  const root = postcss.parse(css);
  root.walkAtRules('define-color', ({ params }) => void names.add(`@${params.split(' ')[0]}`));
  root.walkRules(({ selector, parent }) => {
    if (parent.type === 'atrule' && parent.name === 'keyframes') return;
    const withoutStates = selector.replace(/:(?!not)[\w-]+(\(.*?\))?|:not/g, ' ');
    for (const name of withoutStates.match(/[.#]?[a-z][\w-]*/gi) ?? []) names.add(name);
  });
  return names;
}

const { XDG_DATA_HOME: data } = await install(await desktopForSuite(), debianTheme('Clearlooks'));
const ours = (version) =>
  namesIn(fs.readFileSync(path.join(data, `themes/Converted/gtk-${version}.0/gtk.css`), 'utf8'));

describe.each([3, 4])("GTK %i's own stylesheet", async (version) => {
  const [library, file, resource] = STOCK[version];
  const folder = (await run('pkg-config', ['--variable=libdir', library])).stdout.trim();
  const stock = namesIn((await run('gresource', ['extract', path.join(folder, file), resource])).stdout);

  test('has no name that a converted theme lacks without a reason', () => {
    const own = ours(version);
    expect(stock.size).toBeGreaterThan(200);
    expect([...stock].filter((name) => !own.has(name) && !EXCEPTED.has(name) && !isBorderColor(name))).toEqual([]);
  });
});

test('no exception is for a name that both stylesheets have rules for', () => {
  const [gtk3, gtk4] = [ours(3), ours(4)];
  expect([...EXCEPTED].filter((name) => gtk3.has(name) && gtk4.has(name))).toEqual([]);
});
