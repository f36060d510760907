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
