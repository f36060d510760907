import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { convert } from '../../src/index.js';
import { RULES } from '../../src/lint/rules/index.js';
import { Configuration } from '../../src/project/config.js';
import { ROOT, styled } from './helpers.js';
import { project, snapshot } from './project.js';

const CONFIG = '.gtkrc-tools.json';
const colored = (color: string) => `gtk-color-scheme = "back:${color}"\n${styled('bg[NORMAL] = @back')}`;
const OLD = { 'Old/gtk-2.0/gtkrc': colored('#123456') };

test.each(['--out-dir out', '-o out/gtk.css'])(
  '--check with %s writes nothing, and names what differs',
  async (where) => {
    const { convert: run, write, at, has } = project(OLD);
    const line = `Old --target gtk4 ${where}`;
    expect([await run(`${line} --check`), has('out')]).toMatchObject([
      { status: 1, stderr: expect.stringContaining('gtk.css is missing') },
      false,
    ]);
    await run(line);
    expect(await run(`${line} --check`)).toEqual({ status: 0, stdout: '', stderr: '' });
    const before = snapshot(at('out'));
    write('Old/gtk-2.0/gtkrc', colored('#654321'));
    expect(await run(`${line} --check --force`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('gtk.css is out of date'),
    });
    expect(snapshot(at('out'))).toEqual(before);
  },
);

describe("the config's list", () => {
  const listing = (...entries: object[]) => ({
    ...OLD,
    [CONFIG]: JSON.stringify({ convert: entries.map((entry) => ({ input: 'Old', target: 'gtk4', ...entry })) }),
  });

  test('runs from any folder below, and a flag goes for every entry', async () => {
    const {
      convert: run,
      read,
      remove,
    } = project(listing({ outDir: 'New' }, { output: 'red.css', scheme: { back: '#a02020' } }));
    expect(await run('', 'Old/gtk-2.0')).toMatchObject({ status: 0 });
    expect([read('New/gtk-4.0/gtk.css'), read('red.css')]).toEqual(
      ['#123456', '#a02020'].map((color) => expect.stringContaining(color)),
    );
    remove('red.css');
    const { status, stderr } = await run('--check');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^gtkrc-tools: red.css is missing.\n.*\n$/)]);
  });

  test('goes on after trouble with one entry, and reports in one document', async () => {
    const entries = [{ input: 'Gone', output: 'a.css' }, { input: 'b.rc', output: 'b.css' }, { output: 'c.css' }];
    const { convert: run, has } = project({ ...listing(...entries), 'b.rc': '7' });
    const { status, stdout, stderr } = await run('--format json');
    expect([status, ['a.css', 'b.css', 'c.css'].map(has)]).toEqual([2, [false, false, true]]);
    expect(JSON.parse(stdout).map(({ file }) => file)).toEqual(['b.rc', 'Old/gtk-2.0/gtkrc']);
    expect(stderr).toMatch(/Gone: no such file[^]*Nothing was written for b.rc/);
  });

  test.each([
    [OLD, '', 'or list them under `convert`'],
    [listing({ outDir: 'New' }), '--out-dir Other', "Name the gtkrc or the theme's folder"],
    [listing({ outDir: 'New' }, { outDir: 'New/' }), '', 'two entries of `convert` write to New'],
  ])('is refused where it makes no sense: %#', async (files, line, text) => {
    expect(await project(files).convert(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(text) });
  });
});

describe('a leading ~/', () => {
  function atHome(files: object) {
    const repository = project({ 'home/Old/gtk-2.0/gtkrc': colored('#123456'), 'work/notes': '', ...files });
    vi.stubEnv('HOME', repository.at('home'));
    onTestFinished(() => void vi.unstubAllEnvs());
    return repository;
  }

  test('is the home folder in each path of an entry', async () => {
    const entries = [
      { input: '~/Old', dark: '~/Old', outDir: '~/.themes/Mine' },
      { input: '~/Old', output: '~/a.css', baseline: '~/known.json' },
    ];
    const files = { [`work/${CONFIG}`]: JSON.stringify({ convert: entries }) };
    const { convert: run, has } = atHome({ ...files, 'home/known.json': '{ "version": 1, "files": {} }' });
    expect(await run('--target gtk4', 'work')).toMatchObject({ status: 0, stderr: '' });
    expect(['home/.themes/Mine/index.theme', 'home/a.css', 'work/~'].map(has)).toEqual([true, true, false]);
  });

  test('is so in the baseline and in patterns', () => {
    const config = {
      baseline: '~/known.json',
      ignore: ['~/*/*.rc', '!~/Old/b.rc', '!c.rc'],
      overrides: [{ files: ['~/Old/b.rc'], rules: { 'unused-style': 'off' } }],
    };
    const { at } = atHome({ [CONFIG]: JSON.stringify(config) });
    const files = ['a', 'b', 'c'].map((name) => `home/Old/${name}.rc`);
    const configuration = new Configuration(RULES);
    expect(files.map((name) => configuration.of(at(name)))).toMatchObject([
      { ignored: true, baseline: at('home/known.json') },
      { ignored: false, rules: { 'unused-style': 'off' } },
      { ignored: false, rules: expect.not.objectContaining({ 'unused-style': 'off' }) },
    ]);
  });

  test('is so where a shell has left it in a flag', async () => {
    const { convert: run, has } = atHome({ 'home/config.json': '{}' });
    const flags = '--output=~/a.css --config=~/config.json --baseline=~/known.json --update-baseline';
    await run(`../home/Old --target gtk4 ${flags}`, 'work');
    expect(['home/a.css', 'home/known.json', 'work/~'].map(has)).toEqual([true, true, false]);
  });

  test.each([
    '--out-dir $HOME/.themes/Mine',
    '--out-dir a/${XDG_DATA_HOME}',
    '-o ~ann/gtk.css',
    '--baseline $HOME/known.json --update-baseline',
  ])('is advised for %s, and no such folder is made', async (flags) => {
    const { convert: run, at } = atHome({});
    expect(await run(`../home/Old --target gtk4 ${flags}`, 'work')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Start the path with `~/`'),
    });
    expect(fs.readdirSync(at('work'))).toEqual(['notes']);
  });
});

test('--strict allows what the baseline knows, losses too, and nothing new', async () => {
  const gtkrc = `include "gone.rc"\n${colored('red')}class "GimpRuler" style "s"\n`;
  const { convert: run, append, at } = project({ gtkrc, [CONFIG]: '{ "baseline": "known.json" }' });
  const strict = (flags = '') => run(`gtkrc --target gtk4 -o a.css --strict${flags}`);
  expect(await strict()).toMatchObject({ status: 1, stderr: expect.stringContaining('there are 2') });
  expect(await strict(' --update-baseline')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('2 findings'),
  });
  expect(convert(at('gtkrc'), { target: 'gtk4' }).results[0].diagnostics).toEqual([]);
  append('gtkrc', 'class "GimpDock" style "s"\n');
  expect(await strict()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^.*GimpDock.*\n.*there is one.\n$/),
  });
  expect((await strict(' --no-baseline')).stderr).toContain('there are 3');
});

test.each([
  ['', '--out-dir New', 'sets nothing'],
  [`7\n${colored('red')}`, '-o gtk.css --partial', 'sets nothing before its fatal error'],
])('%j does not replace a good conversion with %s, unless forced', async (gtkrc, flags, text) => {
  const { convert: run, write } = project(OLD);
  const line = `Old --target gtk4 ${flags}`;
  await run(line);
  write('Old/gtk-2.0/gtkrc', gtkrc);
  expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(`${text}[^]*Nothing was written`) });
  expect([await run(`${line} --force`), await run(line)]).toMatchObject([{ status: 0 }, { status: 0 }]);
});

test('a theme at the root of a repository keeps its name in a checkout of another', async () => {
  const { convert: run, at } = project({ 'Calm/.git': '', 'Calm/gtk-2.0/gtkrc': colored('red') });
  await run('. --out-dir . --target gtk4', 'Calm');
  fs.renameSync(at('Calm'), at('workspace'));
  expect(await run('. --out-dir . --target gtk4 --check', 'workspace')).toMatchObject({ status: 0 });
});

function released(release: string) {
  const repository = project();
  execFileSync('tar', ['-xzf', path.join(ROOT, `test/convert/releases/${release}.tar.gz`), '-C', repository.top]);
  return repository;
}

test("release 0.3.0's list still runs, and leaves custom.css, its image and the backups whole", async () => {
  const { convert: run, at, read, write, append } = released('0.3.0');
  const before = snapshot(at('New'));
  const [image] = /assets\/tile-\w+\.png/.exec(read('New/gtk-3.0/custom.css'));
  const owners = ['gtk-3.0/custom.css', 'gtk-4.0/custom.css', image, '.gtkrc-tools-backup/1/xfwm4/themerc'];
  write('Old/gtk-2.0/gtkrc', colored('red'));
  write('Night/gtk-2.0/gtkrc', colored('navy') + styled('fg[NORMAL] = "#fedcba"'));
  expect(await run('--quiet')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(read('New/gtk-4.0/gtk-dark.css')).toContain('#fedcba');
  expect(read('lone/gtk.css')).toMatch(/#a02020[^]*#fedcba|#fedcba[^]*#a02020/);
  expect(read('New/gtk-4.2/gtk.css')).toContain('@import url("../gtk-4.0/custom.css");');
  expect(await run('--check')).toMatchObject({ status: 0 });

  append('New/COPYING', 'mine');
  await run('--force');
  expect(snapshot(at('New'))).toMatchObject(Object.fromEntries(owners.map((name) => [name, before[name]])));
  expect(read('New/.gtkrc-tools-backup/2/COPYING')).toBe('licence\nmine');
});

// Each archive has a small theme `Old`, and the `New` that its release made of it.
test.each(['0.1.0', '0.2.0', '0.3.0'])(
  'a folder that release %s wrote is taken over without --force',
  async (release) => {
    const { convert: run, at, write, remove, has } = released(release);
    // The owner's files have the test above.
    const owners = ['gtk-3.0/custom.css', 'gtk-4.0/custom.css', '.gtkrc-tools-backup'].map((name) => `New/${name}`);
    owners.filter(has).forEach(remove);
    // So that every file is replaced or removed.
    for (const name of ['gtk-2.0/tile.xpm', 'xfce-notify-4.0', 'xfwm4']) remove(`Old/${name}`);
    write('Old/gtk-2.0/gtkrc', colored('red'));
    write('Old/COPYING', 'newer');
    expect(await run('Old --out-dir New')).toEqual({ status: 0, stdout: '', stderr: '' });
    await run('Old --out-dir fresh/New');
    expect(snapshot(at('New'))).toEqual(snapshot(at('fresh/New')));
  },
);
