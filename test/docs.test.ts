import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BIN, folderWith, placesIn, ROOT, run } from './lint/helpers.js';

/** The code block of a page that holds this text. */
function blockWith(page: string, text: string) {
  const blocks = fs.readFileSync(path.join(ROOT, 'docs', page), 'utf8').split(/^```\w*\n/m);
  return blocks.find((block, index) => index % 2 && block.includes(text)) ?? '';
}

test('the sample report is what lint prints', () => {
  const gtkrc = 'style "dock" { xthickness = 1 }\nwidget "*Tray*" style "docks"\nclass "GtkToolbar" style "dock"\n';
  expect(run(folderWith({ 'gtk-2.0/gtkrc': gtkrc }), ['lint']).stdout).toBe(blockWith('linting.md', 'fatal error'));
});

test("the README's diagnostic is what lint prints", () => {
  const gtkrc = 'style "slate" {\n  engine "xeno" { white = 1.3 }\n}\nclass "GtkWidget" style "slate"\n';
  const { stdout } = run(folderWith({ 'gtk/gtkrc': gtkrc }), ['lint']);
  expect(stdout).toContain(`${blockWith('../README.md', 'clamped')}\n1 warning in 1 file.\n`);
});

test('the sample of formatting is what format prints', () => {
  const { stdout } = run(folderWith({}), ['format', '-'], { input: blockWith('formatting.md', 'style:highest') });
  expect(stdout).toBe(blockWith('formatting.md', 'style : highest'));
});

test('the sample inspection is how inspect begins', () => {
  const gtkrc = `style "calm" { fg[NORMAL] = "#303030"  fg[ACTIVE] = "#404040" }
style "ok" { fg[NORMAL] = "#202020" }
class "GtkWidget" style "calm"
widget "*.ok" style "ok"`;
  const shown = blockWith('linting.md', 'Values').split('\n').slice(1, -2);
  const { stdout } = run(folderWith({ gtkrc }), ['inspect', 'gtkrc', 'GtkButton#ok']);
  expect(stdout.split('\n', 10)).toEqual(shown);
});

test('the sample config is valid, and each sample comment disables something', () => {
  const config = folderWith({
    '.gtkrc-tools.json': blockWith('configuration.md', 'overrides": ['),
    gtkrc: 'style "s" {}',
  });
  expect(placesIn(config, ['.'])).toEqual([]);
  expect(
    placesIn(folderWith({ '.gtkrc-tools.json': blockWith('configuration.md', 'outDir'), gtkrc: '' }), ['.']),
  ).toEqual([]);
  const comments = folderWith({ gtkrc: blockWith('configuration.md', 'gtkrc-enable') });
  expect(run(comments, ['lint']).stdout).toBe('No problems in 1 file.\n');
});

test('the sample baseline is what an update writes', () => {
  const images = ['menu', 'menubar'].map((detail) => `image { function = BOX detail = "${detail}" file = "menu.png" }`);
  const gtkrc = `gtk-cursor-blnk = 0\nstyle "menu" { engine "pixmap" { ${images.join(' ')} } }\nclass "GtkMenu" style "menu"`;
  const folder = folderWith({ '.gtkrc-tools.json': blockWith('baseline.md', '{ "baseline"'), 'gtk-2.0/gtkrc': gtkrc });
  run(folder, ['lint', '--update-baseline']);
  expect(fs.readFileSync(path.join(folder, 'gtkrc-baseline.json'), 'utf8')).toBe(blockWith('baseline.md', '"version"'));
});

/** A shell in a folder with a broken gtkrc, and with the command on its path. */
function shellWithBrokenTheme() {
  const cwd = folderWith({ gtkrc: '7\n', 'bin/gtkrc-tools': `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n` });
  fs.chmodSync(path.join(cwd, 'bin/gtkrc-tools'), 0o755);
  return (script: string) =>
    spawnSync('sh', ['-c', script], { cwd, env: { PATH: `${cwd}/bin:${process.env.PATH}` }, encoding: 'utf8' });
}

test.each([
  ['upload-sarif', /sarif_file: (\S+)/],
  ['codequality', /codequality: (\S+)/],
])('the recipe with %s writes its report before it fails', (recipe, reportName) => {
  const block = blockWith('ci.md', recipe);
  const shell = shellWithBrokenTheme();
  expect(block.match(/gtkrc-tools lint.*/g).map((step) => shell(step).status)).toEqual([0, 1]);
  expect(shell(`cat ${reportName.exec(block)[1]}`).stdout).toContain('syntax-error');
});

test('every recipe installs with the command that scripts/try-installs.sh tries', () => {
  const commands = fs.readFileSync(path.join(ROOT, 'docs/ci.md'), 'utf8').match(/npm install .*/g);
  expect(new Set(commands)).toEqual(new Set([blockWith('ci.md', 'npm install').trim()]));
});

test.each(['id: gtkrc-lint', 'repo: local', '--format github', 'upload-sarif', 'codequality', 'checkout-index'])(
  'the recipe with %s fails on a warning, as the others do',
  (recipe) => expect(blockWith('ci.md', recipe)).toMatch(/--max-warnings(, '0'| 0)/),
);

test('the plain git hook judges what is staged', () => {
  const shell = shellWithBrokenTheme();
  const hook = blockWith('ci.md', 'checkout-index');

  shell('git init && git add gtkrc && : > gtkrc');
  expect(shell(hook)).toMatchObject({ status: 1, stdout: expect.stringContaining('gtkrc:1:1 fatal error') });
  shell('git add gtkrc && echo 7 > gtkrc');
  expect(shell(hook)).toMatchObject({ status: 0, stdout: 'No problems in 1 file.\n' });
});

const PAGES = ['README.md', ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/^#+ |[^\w -]/g, '')
    .replaceAll(' ', '-');

test.each(PAGES.filter((page) => page.endsWith('.md')))('the links in %s lead somewhere', (page) => {
  const own = path.join(ROOT, page);
  const links = fs.readFileSync(own, 'utf8').match(/(?<=\]\()(?!http)[^)\s]+/g) ?? [];
  const broken = links.filter((link) => {
    const [name, anchor] = link.split('#');
    const file = name ? path.resolve(path.dirname(own), name) : own;
    if (!fs.existsSync(file)) return true;
    return (
      anchor &&
      !fs
        .readFileSync(file, 'utf8')
        .match(/^#+ .*/gm)
        ?.map(anchorOf)
        .includes(anchor)
    );
  });
  expect(broken).toEqual([]);
});
