import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { convertCommand } from '../../src/cli/convert.js';
import { folderWith, run, styled } from './helpers.js';

const LOSSY = `include "gone.rc"
${styled('GimpRuler::size = 3\nengine "unheard-of" {}')}
class "BonoboDockItem" style "s"
class "OsScrollbar" style "s"
class "GimpRuler" style "s"`;

/** Converts `Old` within a home of its own, as if stderr were a terminal or a pipe. */
async function report(gtkrc: string, flags: object, { isTTY = true, desktop = '' } = {}) {
  const home = folderWith({ 'Old/gtk-2.0/gtkrc': gtkrc, 'Old/labwc/themerc': '', 'Old/plank/dock': '' });
  const [stdout, stderr] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  const wasTTY = process.stderr.isTTY;
  process.stderr.isTTY = isTTY;
  for (const [name, value] of Object.entries({ HOME: home, XDG_CONFIG_HOME: '', XDG_CURRENT_DESKTOP: desktop }))
    vi.stubEnv(name, value);
  onTestFinished(() => {
    process.stderr.isTTY = wasTTY;
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });
  const located = Object.entries(flags).map(([flag, value]) => [
    flag,
    flag.startsWith('out') ? path.join(home, value) : value,
  ]);
  const status = await convertCommand(path.join(home, 'Old'), {
    target: 'gtk4',
    color: false,
    ...Object.fromEntries(located),
  });
  const textOf = (spy) => spy.mock.calls.join('').replaceAll(home, '~');
  return { status, stdout: textOf(stdout), stderr: textOf(stderr), home };
}

describe('on a terminal', () => {
  test('come the mistakes, what was written, the losses by kind, and the next steps', async () => {
    const { stderr, stdout } = await report(LOSSY, { outDir: ".themes/Jo's" }, { desktop: 'XFCE' });
    const [mistakes, written, losses, steps] = stderr.trimEnd().split('\n\n');
    expect([stdout, mistakes]).toEqual(['', expect.stringMatching(/^~\/Old\/gtk-2.0\/gtkrc:1:9: error/)]);
    expect(mistakes).not.toContain(': info:');
    expect(written).toMatch(
      /^Wrote \d+ files to ~\/.themes\/Jo's.\n.*gtk-4.0, gtk-4.2, gtk-4.16\n.*Copied: +gtk-2.0, labwc\n.*plank$/,
    );
    const counts = losses.match(/\d+ +convert\/\S+/g).map((row) => row.replace(/ +convert\//, ' '));
    expect([...counts.slice(0, 2), counts.at(-1)]).toEqual(['1 engine', '1 application-class', '2 gone-application']);
    expect(losses).toContain('unheard-of');
    expect(steps.split('\n')).toEqual([
      String.raw`Try it:         GTK_THEME='Jo'\''s' gtk4-widget-factory`,
      String.raw`Select it:      xfconf-query -c xsettings -p /Net/ThemeName -s 'Jo'\''s'`,
      "Tune it:        add your own rules to ~/.themes/Jo's/gtk-4.0/custom.css",
      String.raw`For libadwaita: mkdir -p ~/.config/gtk-4.0 && ln -s '~/.themes/Jo'\''s/gtk-4.0'/gtk.css '~/.themes/Jo'\''s/gtk-4.0'/assets ~/.config/gtk-4.0`,
    ]);
  });

  test.each([
    [
      { outDir: 'out/New' },
      /Try it: +gtkrc-tools preview ~\/Old --target gtk4\nInstall it: .* ~\/out\/New ~\/.themes\//,
    ],
    [{ output: '.config/gtk-4.0/gtk.css' }, /^Wrote a GTK 4 stylesheet to ~\/.config[^]*start an application anew/],
    [{}, /^Wrote a GTK 4 stylesheet to standard output[^]*Use it: as ~\/.config\/gtk-4.0\/gtk.css/],
    [{ outDir: 'New' }, /Font: +the theme sets "Serif 11". --no-fonts/],
    [
      { outDir: 'New', noFonts: true, overlayScrollbars: true },
      /^(?![^]*Font:)[^]*preview ~\/Old --no-fonts --overlay-scrollbars --target gtk4/,
    ],
    [{ outDir: 'New', quiet: true }, /^$/],
  ])('the steps suit %j', async (flags, text) => {
    expect((await report(styled('font_name = "Serif 11"'), flags)).stderr).toMatch(text);
  });
});

test('a pipe gets one compact line a finding, and --format compact the same on stdout', async () => {
  const piped = await report(LOSSY, { outDir: 'New' }, { isTTY: false });
  expect(piped.stderr).toMatch(/^(\S+:\d+:\d+: \w+: .* \[[\w/-]+\]\n){5,}$/);
  vi.restoreAllMocks();
  const asked = await report(LOSSY, { outDir: 'New', format: 'compact' }, { isTTY: false });
  expect([asked.stdout, asked.stderr]).toEqual([piped.stderr, '']);
});

test('with the stylesheet on stdout, stderr has the JSON and nothing else', () => {
  const { status, stdout, stderr } = run(folderWith({}), ['convert', '-', '--format', 'json', '--strict'], {
    input: LOSSY,
  });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^\/\* Generated/)]);
  expect(JSON.parse(stderr)[0].diagnostics.map(({ rule }) => rule)).toContain('convert/engine');
});

test('a fatal error is reported in the format that was asked for', async () => {
  const { status, stdout, home } = await report('7', { outDir: 'New', format: 'json' });
  expect([status, fs.existsSync(path.join(home, 'New'))]).toEqual([1, false]);
  expect(JSON.parse(stdout)).toMatchObject([{ diagnostics: [{ fatal: true }] }]);
});

test.each([
  ['# nothing', 'it has no style'],
  [styled(''), 'it has no style'],
  ['style "s" { xthickness = 1 }', 'attaches its styles'],
  ['gtk-theme-name = "Mist"', 'only chooses the theme `Mist`'],
])('%j is said to set nothing', async (gtkrc, reason) => {
  const { status, stderr } = await report(gtkrc, { output: 'a.css' }, { isTTY: false });
  expect([status, stderr]).toEqual([0, expect.stringMatching(`gtkrc sets nothing: .*${reason}`)]);
});
