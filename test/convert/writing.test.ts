import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { apply } from '../../src/cli/writing/apply.js';
import { differencesIn, refuseObjections } from '../../src/cli/writing/check.js';
import { planStylesheet } from '../../src/cli/writing/plan-stylesheet.js';
import { planTheme } from '../../src/cli/writing/plan-theme.js';
import type { Plan } from '../../src/cli/writing/plan.js';
import { DARK_IMPORT, SCROLLBAR_SETTINGS } from '../../src/convert/files.js';
import { checksum } from '../../src/core/digest.js';
import { MANIFEST } from '../../src/project/manifest.js';
import { stamped } from '../../src/project/stamp.js';
import { listing } from './helpers.js';
import { project, snapshot } from './project.js';

// These tests write small made-up themes, since a conversion would take a hundred times as long.

const [CSS, CSS4, DARK, CUSTOM] = ['gtk-3.0/gtk.css', 'gtk-4.0/gtk.css', 'gtk-3.0/gtk-dark.css', 'gtk-3.0/custom.css'];
const [GTKRC, INDEX, BACKUP] = ['gtk-2.0/gtkrc', 'index.theme', '.gtkrc-tools-backup'];

const imageOf = (version: number) => `assets/tile-${checksum(`image ${version}\n`)}.svg`;
const cssOf = (version: number) => stamped(`a {\n  background: url("../${imageOf(version)}");\n}\n`, 'css');

/** Each version has its own image. `generated` and `copied` are further files. */
function theme(version: number, generated = {}, copied = {}) {
  const own = {
    [imageOf(version)]: `image ${version}\n`,
    [CSS]: cssOf(version),
    [INDEX]: stamped(`Name=${version}\n`, 'ini'),
  };
  const copies = Object.entries<string>(copied).map(([name, text]) => [name, Buffer.from(text)] as const);
  return { files: new Map(Object.entries<string>({ ...own, ...generated })), copies: new Map(copies) };
}

function setUp(files = {}) {
  const repository = project(files);
  const { at, top } = repository;
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => void vi.restoreAllMocks());
  const short = (lines: unknown[]) => lines.map((line) => String(line).replaceAll(`${top}/`, '').trim());
  function carryOut(plan: Plan, force: boolean) {
    if (!force) refuseObjections(plan);
    return short([...apply(plan), ...plan.notices]);
  }
  return {
    ...repository,
    told: () => short(stderr.mock.calls).map((line) => line.replace('gtkrc-tools: ', '')),
    files: () => listing(at('out')),
    /** Gives what is said about it. */
    put: (output, { force = false, sources = [] as string[], folder = 'out' } = {}) =>
      carryOut(planTheme(at(folder), output, { sources: sources.map(at), force }), force),
    putOne: (name: string, css: string, { force = false, sources = [] as string[] } = {}) =>
      carryOut(planStylesheet(at(name), css, sources.map(at)), force),
    check: (output) => short(differencesIn(planTheme(at('out'), output, { sources: [], force: false }))),
  };
}

describe('a second run', () => {
  test('replaces what the first wrote, and removes what is stale', () => {
    const { put, at } = setUp({ 'out/assets/mine.png': 'mine', 'fresh/assets/mine.png': 'mine' });
    put(theme(1, { 'gtk-3.0/settings.ini': stamped('[Settings]', 'ini') }, { COPYING: 'a', 'xfwm4/deep/a.xpm': 'a' }));
    expect(put(theme(2, {}, { COPYING: 'b' }))).toEqual([]);
    put(theme(2, {}, { COPYING: 'b' }), { folder: 'fresh' });
    expect(snapshot(at('out'))).toEqual(snapshot(at('fresh')));
  });

  test('of the same theme touches nothing', () => {
    const { put, at } = setUp();
    put(theme(1, {}, { COPYING: 'a' }));
    fs.utimesSync(at('out'), 1, 1);
    put(theme(1, {}, { COPYING: 'a' }));
    expect(fs.statSync(at('out')).mtimeMs).toBe(1000);
  });

  test.each([
    [DARK, cssOf(1)],
    [CSS4, cssOf(1)],
    [CUSTOM, `a { background: url(../${imageOf(1)}); }`],
    ['gtk-3.0/apps/mine.css', `a { background: url('../../${imageOf(1)}'); }`],
  ])('keeps %s, and the image that it uses', (name, css) => {
    const { put, write, read, files } = setUp();
    put(theme(1));
    write(`out/${name}`, css);
    put(theme(2, { [DARK]: DARK_IMPORT, [CUSTOM]: '' }));
    expect([read(`out/${name}`), files()]).toEqual([css, expect.arrayContaining([imageOf(1)])]);
  });

  const IMAGE = imageOf(1).slice('assets/'.length);
  const using = (url: string) => `a { background-image: ${url}; }`;
  const USING = using(`url("../assets/${IMAGE}")`);

  test.each([
    ['with spaces', { [CUSTOM]: using(`url( ../assets/${IMAGE} )`) }],
    ['over lines, in capitals', { [CUSTOM]: using(`URL(\r\n\t../assets/${IMAGE}\r\n)`) }],
    [
      'within a function',
      { [CUSTOM]: using(`-gtk-scaled(url("a'b.png"), -gtk-recolor(url( '../assets/${IMAGE}' )))`) },
    ],
    ['with escapes', { [CUSTOM]: USING.replace('tile-', String.raw`\74 ile\-`) }],
    ['with percent escapes', { [CUSTOM]: using(`url(file:///usr/share/themes/A/assets/%74${IMAGE.slice(1)}#a)`) }],
    ['in an animation', { [CUSTOM]: `@keyframes a { to { background: url( ../assets/${IMAGE} ) } }` }],
    ['after a mistake', { [CUSTOM]: `a { font: "open; }\n} ${USING.slice(0, -1)}` }],
    ['through an import', { [CUSTOM]: '@import "../mine/deep/a.css";', 'mine/deep/a.css': USING }],
    [
      'through imports that leave the folder and go round',
      {
        [CUSTOM]: '@import url( ../../my%20rules/a.css );',
        '../my rules/a.css': "@import 'b.css';",
        '../my rules/b.css': `@import "a.css"; ${using(`url(../out/assets/${IMAGE})`)}`,
      },
    ],
    ['through an import, after a mistake', { [CUSTOM]: '@import "../a/b/c.css"; a {', 'a/b/c.css': USING }],
    ['through an image', { [CUSTOM]: using('url(../art/a.svg)'), 'art/a.svg': `<image href="../assets/${IMAGE}"/>` }],
    ["in a shell's stylesheet", { 'cinnamon/cinnamon.css': USING }],
  ])('keeps an image that the owner uses %s', (_, owners) => {
    const { put, write, has, check } = setUp();
    put(theme(1, { [imageOf(3)]: 'image 3\n' }));
    for (const [name, text] of Object.entries(owners)) write(`out/${name}`, text);
    put(theme(2));
    expect([has(`out/${imageOf(1)}`), has(`out/${imageOf(3)}`), check(theme(2))]).toEqual([true, false, []]);
  });

  test('keeps an image that the owner links to, and a stylesheet that theirs imports', () => {
    const { put, write, link, has } = setUp();
    const keys = 'gtk-3.0/gtk-keys.css';
    put(theme(1, { [keys]: stamped('', 'css') }));
    link('out/assets/mine.svg', IMAGE);
    write(`out/${CUSTOM}`, '@import url("gtk-keys.css");');
    put(theme(2));
    expect([has('out/assets/mine.svg'), has(`out/${keys}`)]).toEqual([true, true]);
  });

  test('removes an image that only a comment names', () => {
    const { put, write, has } = setUp();
    put(theme(1));
    write(`out/${CUSTOM}`, `/* ${USING} */`);
    put(theme(2));
    expect(has(`out/${imageOf(1)}`)).toBe(false);
  });

  const [AS_FILE, AS_FOLDER] = [
    { 'xfwm4/a': 'a', COPYING: 'a' },
    { 'xfwm4/a/b': 'b', 'xfwm4/a/c/d': 'd', 'COPYING/MIT': 'b' },
  ];

  test.each([
    ['a file that has become a folder', AS_FILE, AS_FOLDER],
    ['a folder that has become a file', AS_FOLDER, AS_FILE],
  ])('replaces the copy of %s, and needs --force only after an edit', (_, before, after) => {
    const { put, check, append, at, read, remove } = setUp();
    put(theme(1, {}, after), { folder: 'fresh' });
    put(theme(1, {}, before));
    const [name] = Object.keys(before);
    expect(check(theme(1, {}, after))).toContain(`out/${name} is no longer needed.`);
    expect([put(theme(1, {}, after)), snapshot(at('out'))]).toEqual([[], snapshot(at('fresh'))]);

    put(theme(1, {}, before));
    append(`out/${name}`, ' mine');
    expect(() => put(theme(1, {}, after))).toThrow('--force replaces it');
    put(theme(1, {}, after), { force: true });
    expect(read(`out/${BACKUP}/1/${name}`)).toBe(`${before[name]} mine`);
    remove(`out/${BACKUP}`);
    expect(snapshot(at('out'))).toEqual(snapshot(at('fresh')));
  });

  test('keeps stale files that someone has edited, and their own', () => {
    const { put, write, files } = setUp();
    put(theme(1, {}, { COPYING: 'a', 'labwc/themerc': 'a' }));
    for (const name of [imageOf(1), 'COPYING', 'labwc/mine']) write(`out/${name}`, 'mine');
    put(theme(2));
    expect(files()).toEqual([MANIFEST, 'COPYING', imageOf(1), imageOf(2), CSS, INDEX, 'labwc/mine'].sort());
  });

  test('keeps an edited GTK 2 theme whole, until it is forced out', () => {
    const { put, append, files } = setUp();
    const parts = {
      [GTKRC]: 'include "a.rc"\n',
      'gtk-2.0/a.rc': 'include "../common/b.rc"',
      'common/b.rc': '"c d.png"',
    };
    const needed = { ...parts, 'common/c d.png': 'image' };
    put(theme(1, {}, { ...needed, 'common/other.png': '', 'xfwm4/themerc': '' }));
    append(`out/${GTKRC}`, '# mine');
    const other = theme(2, { [GTKRC]: stamped('small', 'ini') });
    expect(put(other)).toEqual([`out/${GTKRC} has been edited since it was generated, so it stays as it is.`]);
    expect(files()).toEqual([MANIFEST, ...Object.keys(needed), imageOf(2), CSS, INDEX].sort());
    put(other, { force: true });
    expect(files()).toEqual([`${BACKUP}/1/${GTKRC}`, imageOf(2), GTKRC, CSS, INDEX]);
  });

  test("keeps a window manager's images along with its edited themerc", () => {
    const { put, append, has } = setUp();
    put(theme(1, {}, { 'xfwm4/themerc': '', 'xfwm4/close.xpm': '' }));
    append('out/xfwm4/themerc', 'mine');
    put(theme(2));
    expect(has('out/xfwm4/close.xpm')).toBe(true);
  });

  test.each(['out/xfwm4', 'out/xfwm4/a'])('removes nothing of the input %s', (source) => {
    const { put, has } = setUp();
    put(theme(1, {}, { 'xfwm4/a': 'a' }));
    put(theme(2), { sources: [source], force: true });
    expect(has('out/xfwm4/a')).toBe(true);
  });

  test('removes nothing through a link', () => {
    const { put, at, link, read } = setUp();
    put(theme(1, {}, { 'xfwm4/themerc': 'a' }));
    fs.renameSync(at('out/xfwm4'), at('away'));
    link('out/xfwm4', '../away');
    put(theme(2));
    expect(read('away/themerc')).toBe('a');
  });

  test("leaves links that someone made to the source's folders, and to gtk.css", () => {
    const { put, link, at } = setUp({ 'source/themerc': 'a' });
    link('out/xfwm4', '../source');
    link(`out/${DARK}`, 'gtk.css');
    put(theme(1));
    put(theme(2, { [DARK]: DARK_IMPORT }, { 'xfwm4/themerc': 'a' }), { force: true });
    expect(['xfwm4', DARK].map((name) => fs.readlinkSync(at(`out/${name}`)))).toEqual(['../source', 'gtk.css']);
  });

  test('takes other line ends for no edit', () => {
    const { put, check, files, read, write, at } = setUp();
    const version = (number: number) =>
      theme(number, { [DARK]: DARK_IMPORT }, { COPYING: `${number}\n`, [`xfwm4/${number}`]: 'a\r\n' });
    put(version(1));
    for (const name of files())
      write(
        `out/${name}`,
        read(`out/${name}`).replace(/\r?\n/g, (end) => (end === '\n' ? '\r\n' : '\n')),
      );
    expect([check(version(1)), put(version(2))]).toEqual([[], []]);
    put(version(2), { folder: 'fresh' });
    expect(snapshot(at('out'))).toEqual(snapshot(at('fresh')));
  });
});

describe("other people's files", () => {
  test('are all named before any is written, and --force keeps a copy of each', () => {
    const { put, write, append, told, at, read } = setUp();
    put(theme(1, {}, { COPYING: 'a', 'xfwm4/themerc': 'a' }));
    append(`out/${CSS}`, 'b {}');
    write('out/COPYING', '');
    write('out/xfwm4/new', 'mine');
    const [before, next] = [
      snapshot(at('out')),
      theme(2, {}, { COPYING: 'b', 'xfwm4/themerc': 'b', 'xfwm4/new': 'b' }),
    ];
    expect(() => put(next)).toThrow('--force replaces them');
    expect(told()).toEqual([
      `out/${CSS} has been edited since it was generated.`,
      'out/COPYING has been edited since it was generated.',
      'out/xfwm4/new was not generated by gtkrc-tools.',
    ]);
    expect(snapshot(at('out'))).toEqual(before);

    const names = [CSS, 'COPYING', 'xfwm4/new'];
    expect(put(next, { force: true })).toEqual(
      names.map((name) => expect.stringMatching(`^Replaced out/${name}, .* A copy is in out/${BACKUP}/1/${name}.$`)),
    );
    write('out/COPYING', 'again');
    put(next, { force: true });
    for (const name of names) expect(read(`out/${BACKUP}/1/${name}`)).toBe(before[name]);
    expect([read(`out/${BACKUP}/2/COPYING`), read('out/COPYING')]).toEqual(['again', 'b']);
  });

  test.each([
    [['1', '3'], '4'],
    [['2'], '3'],
    [['9', '10'], '11'],
    [['007', 'old', '1.bak'], '8'],
    [['999999999'], '1000000000'],
    [['999999999', '1000000000'], '1000000001'],
    [['9007199254740992', '9007199254740993'], '9007199254740994'],
  ])('are copied, after the backups %j, to %s', (earlier, next) => {
    const backups = Object.fromEntries(earlier.map((name) => [`${BACKUP}/${name}/${CSS}`, `backup ${name}`]));
    const { put, write, at } = setUp();
    for (const [name, text] of Object.entries({ ...backups, [CSS]: 'mine' })) write(`out/${name}`, text);
    put(theme(1), { force: true });
    expect(snapshot(at('out'))).toMatchObject({ ...backups, [`${BACKUP}/${next}/${CSS}`]: 'mine' });
  });

  test.each([
    [
      'a rule after the heading',
      CSS,
      stamped('a {}\n', 'css', 'A stylesheet for GTK 3.'),
      '*/',
      '*/ b { color: red; }',
    ],
    ['a second comment', CSS, stamped('a {}\n', 'css', 'A stylesheet for GTK 3.'), '*/', '*/ /* mine */'],
    ['a remark in the heading', CSS, stamped('a {}\n', 'css', 'A stylesheet for GTK 3.'), '*/', 'Ask me first. */'],
    ['a remark in a heading of any wording', CSS, stamped('a {}\n', 'css', 'New.'), '*/', 'Ask me first. */'],
    ['a remark after the checksum', 'gtk-3.0/settings.ini', stamped('[Settings]\n', 'ini'), ').', '). Mine'],
  ])('include ours with %s', (_, name, text, mark, typed) => {
    const { put, write, read, told } = setUp();
    put(theme(1, { [name]: text }));
    write(`out/${name}`, text.replace(mark, typed));
    expect(() => put(theme(1, { [name]: text }))).toThrow('Nothing was written');
    expect(told()).toEqual([`out/${name} has been edited since it was generated.`]);
    put(theme(1, { [name]: text }), { force: true });
    expect(read(`out/${BACKUP}/1/${name}`)).toBe(text.replace(mark, typed));
  });

  test('include a stylesheet that -o wrote as gtk-dark.css, of which --force keeps a copy', () => {
    const { put, putOne, read } = setUp();
    putOne(`out/${DARK}`, cssOf(3));
    put(theme(1, { [DARK]: DARK_IMPORT }), { force: true });
    expect([read(`out/${DARK}`), read(`out/${BACKUP}/1/${DARK}`)]).toEqual([DARK_IMPORT, cssOf(3)]);
  });

  test.each(['{"version":2,"files":{}}', '{"version":1,"files":{"../COPYING":"x"}}'])(
    'include the manifest %s',
    (text) => {
      const { put, told, read } = setUp({ [`out/${MANIFEST}`]: text });
      expect(() => put(theme(1))).toThrow('Nothing was written');
      expect(told()).toEqual([`out/${MANIFEST} is damaged or from a later release.`]);
      put(theme(1), { force: true });
      expect(read(`out/${BACKUP}/1/${MANIFEST}`)).toBe(text);
    },
  );

  test.each([INDEX, GTKRC, 'xfce-notify-4.0/gtk.css', CUSTOM])('stay in place of %s, even with --force', (name) => {
    const { put, read } = setUp({ [`out/${name}`]: 'mine' });
    for (const force of [false, true]) put(theme(1, { [name]: stamped('ours', 'ini') }), { force });
    expect([read(`out/${name}`), read(`out/${CSS}`)]).toEqual(['mine', cssOf(1)]);
  });

  test('include a settings.ini, which stays unless the gtkrc has settings of its own', () => {
    const name = 'gtk-3.0/settings.ini';
    const { put, read } = setUp({ [`out/${name}`]: 'mine' });
    expect(put(theme(1, { [name]: SCROLLBAR_SETTINGS }))).toEqual([expect.stringContaining('so it stays')]);
    expect(() => put(theme(1, { [name]: stamped('ours', 'ini') }))).toThrow('Nothing was written');
    expect(read(`out/${name}`)).toBe('mine');
  });

  test.each([
    ['their own', '[Settings]\r\nmine=1\r\n'],
    ['an edited', `${SCROLLBAR_SETTINGS}mine=1\n`],
  ])("include %s settings.ini for GTK 4, which then holds in a later GTK's folder too", (_, text) => {
    const [own, later] = ['gtk-4.0/settings.ini', 'gtk-4.2/settings.ini'];
    const { put, check, read } = setUp({ [`out/${own}`]: text });
    const output = (version) =>
      theme(version, { [own]: SCROLLBAR_SETTINGS, 'gtk-4.2/gtk.css': cssOf(version), [later]: SCROLLBAR_SETTINGS });
    for (const version of [1, 2]) put(output(version));
    expect([read(`out/${own}`), read(`out/${later}`)]).toEqual([text, expect.stringMatching(/\nmine=1\n$/)]);
    put(output(2), { force: true });
    expect(check(output(2))).toEqual([]);
  });

  test.each(['custom.css', 'assets/custom.css'])('are pointed to the %s that an edited stylesheet imports', (url) => {
    const { put, append } = setUp();
    const output = theme(1, { [CSS4]: stamped(`@import url("${url}");\n`, 'css') });
    put(output);
    append(`out/${CSS4}`, 'b {}');
    expect(() => put(output)).toThrow('Your own rules belong in custom.css.');
  });

  test('are mentioned if GTK would prefer them to ours', () => {
    expect(setUp({ 'out/gtk-3.20/gtk.css': 'mine' }).put(theme(1))).toEqual([
      `GTK loads out/gtk-3.20/gtk.css in place of ${CSS}.`,
    ]);
  });
});

test('a check names each file that differs', () => {
  const { put, append, check } = setUp();
  put(theme(1));
  expect(check(theme(1))).toEqual([]);
  append(`out/${CSS}`, 'b {}');
  expect(check(theme(2))).toEqual([
    `out/${imageOf(2)} is missing.`,
    `out/${CSS} has been edited since it was generated.`,
    `out/${INDEX} is out of date.`,
    `out/${imageOf(1)} is no longer needed.`,
  ]);
});

test.each([
  ['a linked folder', { 'gtk-3.0': '../away' }, 'leads out of'],
  ['a linked file', { [INDEX]: '../away/file' }, 'leads out of'],
  ['a link to nothing', { [INDEX]: '../away/new' }, 'leads out of'],
  ['a chain of links to nothing', { [INDEX]: 'next', next: '../away/new' }, 'leads out of'],
  ['a link to itself', { [INDEX]: INDEX }, 'circle'],
  ['a link to another of its files', { [INDEX]: CSS }, 'is the same file as'],
  ['a file in place of a folder', { 'gtk-3.0': 'notes' }, 'is not a folder'],
  ['a folder in place of a file', { [INDEX]: '.' }, 'is not a plain file'],
  ['a link in place of the backups', { [BACKUP]: '../away', [CSS]: '../notes' }, 'leads out of'],
])('even --force writes nothing through %s', (_, links, message) => {
  const { put, link, at, has } = setUp({ 'away/file': 'mine', 'out/notes': 'mine' });
  for (const [name, target] of Object.entries(links)) link(`out/${name}`, target);
  expect(() => put(theme(1), { force: true })).toThrow(message);
  expect([snapshot(at('away')), has('out/assets')]).toEqual([{ file: 'mine' }, false]);
});

test('the folder itself may be a link, and so may one within it', () => {
  const { put, link, read } = setUp({ 'real/notes': '' });
  link('out', 'real');
  link('real/gtk-3.0', 'three');
  put(theme(1));
  expect(read('real/three/gtk.css')).toBe(cssOf(1));
});

describe('with a fault at each write in turn', () => {
  const WRITES = ['mkdirSync', 'writeFileSync', 'chmodSync', 'renameSync', 'rmSync'] as const;
  const version = (number: number) =>
    theme(
      number,
      { [CSS4]: [cssOf(number), ''], [CUSTOM]: '' },
      { [GTKRC]: `gtkrc ${number}`, [`xfwm4/${number}/a`]: 'a', [number === 2 ? 'labwc/a/b' : 'labwc/a']: 'a' },
    );

  /** Makes the write of this number fail, with half its bytes written. A killed process makes no later write either. */
  function runWithFault(number: number, isKilled: boolean, action: () => void) {
    let writes = 0;
    const spies = WRITES.map((name) => {
      const real = fs[name];
      return vi.spyOn(fs, name).mockImplementation((file, second, ...rest) => {
        if (++writes < number || (writes > number && !isKilled)) return real(file, second, ...rest);
        if (writes === number && name === 'writeFileSync') real(file, second.slice(0, second.length / 2), ...rest);
        throw new Error('no space left');
      });
    });
    let error;
    try {
      action();
    } catch (thrown) {
      error = thrown;
    }
    for (const spy of spies) spy.mockRestore();
    return { wasHit: writes >= number, error };
  }

  test.each([
    ['a first run fails', false, false],
    ['a first run is killed', false, true],
    ['a later run fails', true, false],
    ['a later run is killed', true, true],
  ])('after %s, the next gives what a fresh one gives', (_, hasEarlier, isKilled) => {
    // On a fast disk, several drafts are named within one millisecond.
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now());
    onTestFinished(() => clock.mockRestore());
    const { put, at } = setUp();
    const states = [1, 2, 3].map(
      (number) => (put(version(number), { folder: `v${number}` }), snapshot(at(`v${number}`))),
    );
    let number = 0;
    for (let wasHit = true; wasHit;) {
      number++;
      // After a kill, the folder is between two versions, and the next run may have the same input or a third.
      for (const next of isKilled ? [2, 3] : [2]) {
        const folder = `out-${number}-${next}`;
        if (hasEarlier) put(version(1), { folder });
        else fs.mkdirSync(at(folder));
        const outcome = runWithFault(number, isKilled, () => put(version(2), { folder }));
        wasHit = outcome.wasHit;
        if (outcome.error) expect(outcome.error.message).toMatch(/: cannot be written: no space left/);
        if (outcome.error && !isKilled) expect(snapshot(at(folder)), folder).toEqual(hasEarlier ? states[0] : {});
        expect(put(version(next), { folder })).toEqual([]);
        expect(snapshot(at(folder)), folder).toEqual(states[next - 1]);
      }
    }
    expect(number).toBeGreaterThan(15);
  });

  test('--force loses no edit', () => {
    const { put, write, at } = setUp();
    for (let [number, wasHit] = [1, true]; wasHit; number++) {
      const folder = `out-${number}`;
      write(`${folder}/${CSS}`, 'mine');
      ({ wasHit } = runWithFault(number, true, () => put(theme(1), { folder, force: true })));
      put(theme(1), { folder, force: true });
      expect(snapshot(at(folder))).toMatchObject({ [`${BACKUP}/1/${CSS}`]: 'mine', [CSS]: cssOf(1) });
    }
  });
});

test("an earlier release's drafts are cleared away, but not that of a run in progress", () => {
  const live = `.gtkrc-tools-${process.ppid}-${Date.now()}.tmp`;
  const { put, files } = setUp({
    'out/gtk-3.0/.gtkrc-tools-1-1.tmp': '',
    'out/.gtkrc-tools-2-2.tmp/a': '',
    [`out/${live}`]: '',
  });
  put(theme(1));
  expect(files()).toEqual([live, imageOf(1), CSS, INDEX]);
});

describe('one stylesheet', () => {
  const [OLD, NEW] = [stamped('a longer one {}', 'css'), stamped('b {}', 'css')];

  test('keeps its mode, and a symbolic link to it', () => {
    const { putOne, top, at, read, link } = setUp({ 'real.css': OLD });
    fs.chmodSync(at('real.css'), 0o640);
    link('link.css', 'real.css');
    putOne('link.css', NEW);
    expect([read('real.css'), fs.statSync(at('real.css')).mode & 0o777, listing(top)]).toEqual([
      NEW,
      0o640,
      ['real.css'],
    ]);
  });

  test('keeps a hard link', () => {
    const { putOne, at, read } = setUp({ 'a.css': OLD });
    fs.linkSync(at('a.css'), at('b.css'));
    putOne('a.css', NEW);
    expect(read('b.css')).toBe(NEW);
  });

  test.each([
    ['theirs', 'was not generated by gtkrc-tools'],
    [OLD, 'belongs to a theme'],
  ])("replaces a link to a theme's stylesheet only by force, and leaves that theme alone: %#", (css, why) => {
    const { putOne, link, read, told, at } = setUp({ [`Other/${CSS4}`]: css, [`Other/${INDEX}`]: '' });
    link('config/gtk.css', `../Other/${CSS4}`);
    const before = snapshot(at('Other'));
    expect(() => putOne('config/gtk.css', NEW)).toThrow('Nothing was written');
    expect(told()).toEqual([`config/gtk.css is a link to Other/${CSS4}, a file that ${why}.`]);
    expect(putOne('config/gtk.css', NEW, { force: true })).toEqual([expect.stringContaining(`link to Other/${CSS4}`)]);
    expect([read('config/gtk.css'), snapshot(at('Other'))]).toEqual([NEW, before]);
  });

  test('does not replace the input under another name, even an empty one', () => {
    const { putOne, at, told, read } = setUp({ 'colors.rc': '' });
    fs.linkSync(at('colors.rc'), at('a.css'));
    expect(() => putOne('a.css', NEW, { sources: ['colors.rc'] })).toThrow('Nothing was written');
    putOne('a.css', NEW, { sources: ['colors.rc'], force: true });
    expect([told(), read('colors.rc')]).toEqual([['a.css is part of the input.'], '']);
  });
});
