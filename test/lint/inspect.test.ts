import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { folderWith, run, styled } from './helpers.js';

const FILES = {
  gtkrc: `${styled('bg[NORMAL] = "#111111"\nfg[NORMAL] = "#eeeeee"')}include "button.rc"`,
  'button.rc': `style "button" {
  bg[NORMAL] = "#222222"
  GtkButton::image-spacing = 7
  engine "murrine" { roundness = 4 }
}
style "ok" { bg[NORMAL] = "#333333" }
widget "*.ok" style "ok"
class "GtkButton" style "button"`,
};

function valuesOf(widget: string, files: Record<string, string> = FILES) {
  const { values } = JSON.parse(run(folderWith(files), ['inspect', 'gtkrc', widget, '-f', 'json']).stdout);
  return Object.fromEntries(
    values.map(({ name, value, file, line }) => [name, file ? `${value} ${file}:${line}` : value]),
  );
}

test('each value comes with its line, and a default with none', () => {
  expect(valuesOf('GtkWindow.GtkToggleButton')).toMatchObject({
    'bg[NORMAL]': '#222222 button.rc:2',
    'fg[NORMAL]': '#eeeeee gtkrc:3',
    'bg[SELECTED]': '#4b6983',
    'GtkButton::image-spacing': '7 button.rc:3',
    roundness: '4 button.rc:4',
  });
});

test("a widget's name counts, and the window may be left out", () => {
  expect(valuesOf('GtkButton#ok')['bg[NORMAL]']).toBe('#333333 button.rc:6');
});

test("an application's class gets what every widget gets", () => {
  expect(valuesOf('GtkWindow.PanelApplet')['bg[NORMAL]']).toBe('#111111 gtkrc:2');
});

test.each([
  ['', '#222222 gtkrc:2'],
  [':highest', '#111111 gtkrc:1'],
])("an application's class gets a style%s for all widgets by its priority", (priority, value) => {
  const gtkrc = `style "all" { bg[NORMAL] = "#111111" } class "GtkWidget" style${priority} "all"
    style "own" { bg[NORMAL] = "#222222" } widget_class "*PanelApplet" style "own"`;
  expect(valuesOf('GtkWindow.PanelApplet', { gtkrc })['bg[NORMAL]']).toBe(value);
});

test("Xenophilia's factors are the effective ones", () => {
  expect(valuesOf('GtkButton', { gtkrc: styled('engine "xeno" { white = 1.3 }') })).toMatchObject({
    'white[NORMAL]': '1.5 (clamped from 1.3) gtkrc:2',
    'shine[INSENSITIVE]': '1.25',
  });
});

test('the table lists the matching styles by precedence', () => {
  expect(run(folderWith(FILES), ['inspect', 'gtkrc', 'GtkButton#ok']).stdout).toMatch(
    /ok +widget "\*\.ok" +button\.rc:7\n +button +class "GtkButton" +button\.rc:8\n +s +class "GtkWidget" +gtkrc:5\n/,
  );
});

test('what follows a fatal error does not count, and that is said', () => {
  const gtkrc = `7\n${FILES.gtkrc}`;
  const { status, stdout, stderr } = run(folderWith({ ...FILES, gtkrc }), ['inspect', 'gtkrc', 'GtkButton']);
  expect(stdout).toMatch(/bg\[NORMAL\] +#dcdad5 +\(default\)/);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('gtkrc:1:') });
});

test("a theme's folder stands for its gtkrc", () => {
  const { stdout } = run(folderWith({ 'T/gtk-2.0/gtkrc': styled('xthickness = 5') }), ['inspect', 'T', 'GtkButton']);
  expect(stdout).toMatch(/xthickness +5 +T\/gtk-2\.0\/gtkrc:2/);
});

test('a pattern is not a widget path', () => {
  expect(run(folderWith(FILES), ['inspect', 'gtkrc', '*Button*']).status).toBe(2);
});

test('a fragment is read within its theme', () => {
  const { stdout } = run(folderWith(FILES), ['inspect', 'button.rc', 'GtkButton']);
  expect(stdout).toMatch(/fg\[NORMAL\] +#eeeeee +gtkrc:3/);
});

const TRUE_COLOR = { env: { FORCE_COLOR: '1', COLORTERM: 'truecolor' } };
const patch = (channels: string) => `\x1b[48;2;${channels}m  \x1b[49m`;

test('with colour, each colour has a swatch, and the values stay in one column', () => {
  const gtkrc = styled(`bg[NORMAL] = "#102030"
GtkWidget::link-color = "red"
engine "murrine" { border_colors = { "#010203", "#040506" } }`);
  const { stdout } = run(folderWith({ gtkrc }), ['inspect', 'gtkrc', 'GtkButton'], TRUE_COLOR);
  expect(stdout).toContain(`${patch('16;32;48')} #102030`);
  expect(stdout).toContain(`${patch('255;0;0')} #ff0000`);
  expect(stdout).toContain(`${patch('1;2;3')}${patch('4;5;6')} #010203 #040506`);
  const values = stripVTControlCharacters(stdout).split('Values\n')[1].trimEnd().split('\n');
  expect(new Set(values.map((line) => /^ +\S+ +/.exec(line)[0].length)).size).toBe(1);
});

test("the swatch of a Xenophilia factor is what it makes of the state's background", () => {
  const gtkrc = styled('bg[ACTIVE] = "#c86432"\nengine "xeno" { shade = 0.5 }');
  const { stdout } = run(folderWith({ gtkrc }), ['inspect', 'gtkrc', 'GtkButton'], TRUE_COLOR);
  expect(stdout.split('\n').find((line) => line.includes('shade[ACTIVE]'))).toContain(`${patch('100;50;25')} 0.5`);
});

test('a terminal with 256 colours gets those, and JSON gets no swatches', () => {
  const cwd = folderWith({ gtkrc: styled('bg[NORMAL] = "#ff0000"') });
  expect(run(cwd, ['inspect', 'gtkrc', 'GtkButton', '--color']).stdout).toContain('\x1b[48;5;196m  \x1b[49m #ff0000');
  const { values } = JSON.parse(run(cwd, ['inspect', 'gtkrc', 'GtkButton', '--color', '-f', 'json']).stdout);
  expect(values).toContainEqual({ name: 'bg[NORMAL]', value: '#ff0000', file: 'gtkrc', line: 2 });
});
