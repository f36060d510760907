import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { folderWith, placesIn, png, ROOT, run } from './helpers.js';

const TYPO = 'gtk-cursor-blnk = 0\n';
const BASE = 'gtk-color-scheme = "ink:#202020"\nstyle "base" { xthickness = 1 }\n';
const PANEL = 'style "panel" = "base" { fg[NORMAL] = @ink }\nwidget "*Panel*" style "panel"\n';
const THEME = { 'T/gtk-2.0/gtkrc': `${BASE}include "apps/panel.rc"\n`, 'T/gtk-2.0/apps/panel.rc': PANEL };
const FRAGMENT = 'T/gtk-2.0/apps/panel.rc';

describe('a fragment', () => {
  test("knows its theme's styles, colours and images", () => {
    const panel = `${PANEL}style "panel" { bg_pixmap[NORMAL] = "art/bar.png" }`;
    const folder = folderWith({ ...THEME, [FRAGMENT]: panel, 'T/gtk-2.0/art/bar.png': png(1, 1) });
    expect(placesIn(folder, [FRAGMENT])).toEqual([]);
  });

  test('has each finding once, however it is reached', () => {
    const folder = folderWith({ ...THEME, [FRAGMENT]: TYPO + PANEL });
    expect(placesIn(folder, [FRAGMENT, 'T/gtk-2.0/gtkrc', '.', FRAGMENT])).toEqual([
      `${FRAGMENT}:1 misspelled-setting`,
    ]);
  });

  test('brings the fatal errors of other files, which it may have caused, but no more', () => {
    const folder = folderWith({
      gtkrc: `${TYPO}include "base.rc"\n${PANEL}style "base" { bg_pixmap[NORMAL] = "gone.png" }`,
      'base.rc': BASE.replace('ink', 'pen'),
    });
    expect(placesIn(folder, ['base.rc'])).toEqual(['gtkrc:3 undefined-color']);
  });

  test('is found through other includes, from anywhere in the repository', () => {
    const folder = folderWith({
      'themes/T/gtk-2.0/gtkrc': `${BASE}include "../../../common/all.rc"`,
      'common/all.rc': 'include "panel.rc"',
      'common/panel.rc': PANEL,
    });
    expect(placesIn(folder, ['common/panel.rc'])).toEqual([]);
  });

  test('has an unused style only if no theme uses it', () => {
    const folder = folderWith({
      'common.rc': 'style "one" {}\nstyle "none" {}',
      'A/gtk-2.0/gtkrc': 'include "../../common.rc"\nclass "GtkButton" style "one"',
      'B/gtk-2.0/gtkrc': 'include "../../common.rc"',
    });
    expect(placesIn(folder, ['common.rc'])).toEqual(['common.rc:2 unused-style']);
  });

  /** A rule's findings in a file that two themes include, each with some text of its own after that. */
  function findingsInShared(rule: string, shared: string, own: string[]) {
    const [first, second] = own.map((text) => `include "../../common.rc"\n${text}`);
    const folder = folderWith({ 'common.rc': shared, 'A/gtk-2.0/gtkrc': first, 'B/gtk-2.0/gtkrc': second });
    return placesIn(folder, ['common.rc'], { dialect: 'gtk2' }).filter((place) => place.endsWith(rule));
  }

  const USED = 'class "GtkWidget" style "s"';
  test.each([
    ['unused-binding', 'binding "b" {}', 'class "GtkEntry" binding "b"'],
    ['ineffective-property', 'style "s" { GtkPaned::handle-size = 3 } class "GtkButton" style "s"', USED],
    [
      'xeno/no-effect',
      `style "s" { engine "xeno" { align = 0.5 0.5 } } ${USED}`,
      'style "t" { bg_pixmap[NORMAL] = "<parent>" } class "GtkWidget" style "t"',
    ],
  ])('has %s only if that holds in every theme', (rule, shared, cure) => {
    const placesWith = (more: string) => findingsInShared(rule, shared, [more, '']);
    expect([placesWith(''), placesWith(cure)]).toEqual([[`common.rc:1 ${rule}`], []]);
  });

  test.each([
    ['overridden-value', 'style "s" { xthickness = 1 }', 'style "s" { xthickness = 2 }'],
    ['overridden-setting', 'gtk-cursor-blink = 0', 'gtk-cursor-blink = 1'],
    [
      'engine/overridden-option',
      'style "s" { engine "murrine" { roundness = 1 } }',
      'style "s" { engine "murrine" { roundness = 2 } }',
    ],
  ])('has %s only if every theme overrides it', (rule, shared, override) => {
    const placesWith = (more: string) => findingsInShared(rule, shared, [override, more]);
    expect([placesWith(override), placesWith('')]).toEqual([[`common.rc:1 ${rule}`], []]);
  });

  test('whose include is commented out still borrows the names of the theme beside it', () => {
    const folder = folderWith({ 'T/gtk-2.0/gtkrc': `${BASE}# include "apps/panel.rc"`, [FRAGMENT]: TYPO + PANEL });
    expect(placesIn(folder, [FRAGMENT])).toEqual([`${FRAGMENT}:1 misspelled-setting`]);
  });

  test('that nothing includes borrows a parent style too', () => {
    const folder = folderWith({ gtkrc: BASE, 'a.rc': 'style "a" = "base" {}\nclass "GtkButton" style "a"' });
    expect(placesIn(folder, ['a.rc'])).toEqual([]);
  });

  test('is shown by its own name from its own folder', () => {
    const folder = folderWith({ ...THEME, [FRAGMENT]: TYPO + PANEL });
    const { stdout } = run(path.join(folder, 'T/gtk-2.0/apps'), ['lint', '-f', 'compact', 'panel.rc']);
    expect(stdout).toMatch(/^panel\.rc:1:1: /);
  });

  test('with no theme is read alone', () => {
    expect(placesIn(folderWith({ 'panel.rc': PANEL }), ['panel.rc'])).toEqual([
      'panel.rc:1 undefined-parent',
      'panel.rc:1 undefined-color',
    ]);
  });

  test('in memory takes the place of the one on disk', () => {
    const file = path.join(folderWith(THEME), FRAGMENT);
    const results = lint({ path: file, contents: PANEL + TYPO });
    expect(results.find((result) => result.file === file)?.diagnostics).toMatchObject([{ line: 3 }]);
  });
});

describe('a folder', () => {
  const filesIn = (folder: string, input = '.') =>
    lint(path.join(folder, input)).map(({ file }) => path.relative(folder, file));

  test('stands for its themes and what they include', () => {
    const folder = folderWith({
      ...THEME,
      'T/gtk-2.0/gtkrc-dark': BASE,
      'T/gtk/gtkrc': '',
      'bin/gtkrc-reload': '#!/bin/sh\n',
      'win/app.rc': '#include "resource.h"\n',
      'node_modules/x/gtkrc': '',
    });
    expect(filesIn(folder).sort()).toEqual([FRAGMENT, 'T/gtk-2.0/gtkrc', 'T/gtk-2.0/gtkrc-dark', 'T/gtk/gtkrc']);
  });

  test('without a theme stands for its rc files', () => {
    expect(filesIn(folderWith({ 'ui.rc': BASE, 'win.rc': 'IDI_MAIN ICON "a.ico"' }))).toEqual(['ui.rc']);
  });

  test('respects each .gitignore, above and below', () => {
    const folder = folderWith({
      '.gitignore': 'build/\n*.gtkrc\n',
      'src/.gitignore': '!kept.gtkrc\n',
      'src/kept.gtkrc': '',
      'src/dropped.gtkrc': '',
      'src/build/gtkrc': '',
    });
    expect(filesIn(folder, 'src')).toEqual(['src/kept.gtkrc']);
    expect(filesIn(folder, 'src/build')).toEqual(['src/build/gtkrc']);
  });

  test('with a link to itself is searched once', () => {
    const folder = folderWith({ gtkrc: '' });
    fs.symlinkSync('.', path.join(folder, 'loop'));
    expect(filesIn(folder)).toEqual(['gtkrc']);
  });

  test('with no gtkrc is refused', () => expect(() => lint(folderWith({}))).toThrow('there is no gtkrc'));
});

describe('the pre-commit hooks', () => {
  const hooks = fs.readFileSync(path.join(ROOT, '.pre-commit-hooks.yaml'), 'utf8');
  const files = new RegExp(/files: &gtkrc '(.*)'/.exec(hooks)?.[1] ?? '^$');

  test('take the names that themes use', () => {
    const taken = [
      'gtkrc',
      'T/gtk-2.0/gtkrc-dark',
      '.gtkrc-2.0',
      '.gtkrc.mine',
      'a.gtkrc',
      'apps/panel.rc',
      'T/iconrc',
      'gtkrc.ja',
      'apps/panel.rc.pt_BR',
      'T/gtk-1.0/menus',
      'T/gtk-2.0/widgets/menu',
    ];
    const left = ['.npmrc', 'home/.bashrc', 'gtkrc.in', 'gtkrc.c', 'gtk-2.0/a.png', 'T/LICENSE', '.gtkrc-tools.json'];
    expect([...taken, ...left].filter((name) => files.test(name))).toEqual(taken);
  });

  test('do not fail on what a leftover fragment lacks, though naming it does', () => {
    const folder = folderWith({ 'T/gtk-2.0/gtkrc': '', [FRAGMENT]: 'widget "*Panel*" style "gone"' });
    const says = ': There is no style `gone`. No theme includes this file.';
    expect(run(folder, ['lint', '--skip-unrelated', '-f', 'compact', FRAGMENT])).toMatchObject({
      status: 0,
      stdout: `${FRAGMENT}:1:24: info${says} [undefined-style]\n`,
    });
    expect(run(folder, ['lint', '-f', 'compact', FRAGMENT])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`fatal error${says}`),
    });
  });

  test("pass over other programs' rc files, but not over a broken fragment", () => {
    const folder = folderWith({
      ...THEME,
      [FRAGMENT]: '7',
      'T/xfwm4/themerc': 'title_shadow=false;',
      'T/gtk-2.0/README': 'Add\n  gtk-theme-name = "T"\n',
    });
    const { stdout } = run(folder, [
      'lint',
      '--skip-unrelated',
      '-f',
      'compact',
      FRAGMENT,
      'T/xfwm4/themerc',
      'T/gtk-2.0/README',
    ]);
    expect(stdout).toMatch(/^T\/gtk-2.0\/apps\/panel.rc:1:1: fatal error: .*\n$/);
  });
});
