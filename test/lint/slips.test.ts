// Slips of the hand and of habit: what the message says, and what `--fix` or a suggestion makes of each.
import { describe, expect, test } from 'vitest';
import type { Diagnostic } from '../../src/index.js';
import { diagnosticsOf, fixed, styled } from './helpers.js';

const PIXMAP = 'bg_pixmap[NORMAL] = "knob.png"';
/** The line after the slip must stay as it is, and get no finding. */
const xeno = (line: string) => styled(`${PIXMAP} engine "xeno" {\n  ${line}  # why\n  paned_knob = box\n}`);
const murrine = (line: string) => styled(`engine "murrine" {\n  ${line}\n  glazestyle = 1\n}`);
const image = (line: string) => styled(`engine "pixmap" { image {\n  ${line}\n  function = BOX\n} }`);
const item = (line: string) => styled(`  ${line}\n  fg[ACTIVE] = "#000"`);
const top = (lines: string) => `gtk-color-scheme = "accent:#36c"\n${styled('')}${lines}\n`;
const keys = (line: string) => `binding "b" {\n  ${line}\n}\nclass "GtkEntry" binding "b"\n`;
const old = (line: string) => styled(`${line}\nengine "xeno" { }`);
const gtk1 = { dialect: 'gtk1' } as const;

type Place = (text: string) => string;
const within = (place: Place, rows: string[][]) => rows.map(([slip, ...rest]) => [slip, ...rest, place] as const);

describe('--fix changes nothing but the fault in', () => {
  test.each([
    ...within(xeno, [
      ['shine   = 1,7', 'shine   = 1.7'],
      ['shine = "1.4"', 'shine = 1.4'],
      ['shine 1.4', 'shine = 1.4'],
      ['shine: 1,4', 'shine = 1.4'],
      ['shine == +1.4f', 'shine = 1.4'],
      ['shine = 150%', 'shine = 1.5'],
      ['shine = 1.4, shade = 0.5', 'shine = 1.4 shade = 0.5'],
      ['shine 1.4  shade = 0.5', 'shine = 1.4  shade = 0.5'],
      ['shine[active] = 1.4', 'shine[ACTIVE] = 1.4'],
      ['shine[GTK_STATE_ACTIVE] = 1.4', 'shine[ACTIVE] = 1.4'],
      ['shine("ACTIVE") = 1.4', 'shine[ACTIVE] = 1.4'],
      ['shine = [ACTIVE] 1.4', 'shine[ACTIVE] = 1.4'],
      ['Shine = 1.4', 'shine = 1.4'],
      ['out\u00a0=\u00a0next\u00a0out', 'out = next out'],
      ['shine = 1.4\n  shine = 1.4', 'shine = 1.4'],
      ['shade = ,5', 'shade = .5'],
      ['thickness = 1.0', 'thickness = 1'],
      ['scrollbar_width = 12 px', 'scrollbar_width = 12'],
      ['scrollbar_width = 09', 'scrollbar_width = 9'],
      ['flat windows = yes', 'flat_windows = true'],
      ['flatWindows = 0', 'flat_windows = false'],
      ['scrollbar_knob = "Dimple"', 'scrollbar_knob = dimple'],
      ['gradient = 1.2 vertical', 'gradient = vertical 1.2'],
      ['gradient = vertical 1.2 interlaced', 'gradient = vertical interlaced 1.2'],
      ['gradient = { vertical, 1.2 }', 'gradient = vertical 1.2'],
      ['align = 0,5 0,5', 'align = 0.5 0.5'],
      ['align = 0.5,1', 'align = 0.5 1'],
      ['align = 0,1', 'align = 0 1'],
      ['align = center', 'align = 0.5 0.5'],
      ['out = etched_in', 'out = etched in'],
      ['out = GTK_SHADOW_ETCHED_IN', 'out = etched in'],
      ['out = in thin  black = 0.2', 'out = thin in  black = 0.2'],
    ]),
    ...within(murrine, [
      ['contrast = 1,5', 'contrast = 1.5'],
      ['contrast = "1"', 'contrast = 1.0'],
      ['Roundness: 2', 'roundness = 2'],
      ['animation = yes', 'animation = TRUE'],
      ['roundness = 2\n  roundness = 2', 'roundness = 2'],
    ]),
    ...within(image, [
      ['file = knob.png', 'file = "knob.png"'],
      ['file = "KNOB.png"', 'file = "knob.png"'],
      ['file = ".\\knob.png"', 'file = "./knob.png"'],
    ]),
    ...within(item, [
      ['bg[normal] = "#fff"', 'bg[NORMAL] = "#fff"'],
      ['bg[GTK_STATE_NORMAL] = "#fff"', 'bg[NORMAL] = "#fff"'],
      ['bg[NORMAL]   "#fff"', 'bg[NORMAL]   = "#fff"'],
      ['bg[NORMAL = "#fff"', 'bg[NORMAL] = "#fff"'],
      ['bg[NORMAL] == "#fff",', 'bg[NORMAL] = "#fff"'],
      ['bg[NORMAL] = #ffffff # white', 'bg[NORMAL] = "#ffffff" # white'],
      ['bg[NORMAL] = "ffffff"', 'bg[NORMAL] = "#ffffff"'],
      ['bg[NORMAL] = "#ffffff "', 'bg[NORMAL] = "#ffffff"'],
      ['bg[NORMAL] = { 0,5, 0,6, 0,7 }', 'bg[NORMAL] = { 0.5, 0.6, 0.7 }'],
      ['bg[NORMAL] = { 1, 0.9, 1 }', 'bg[NORMAL] = { 1.0, 0.9, 1.0 }'],
      ['bg[NORMAL] = shade (1,05, "#ccc")', 'bg[NORMAL] = shade (1.05, "#ccc")'],
      ['xthickness = "2"', 'xthickness = 2'],
      ['xthickness = 2px // wide', 'xthickness = 2 # wide'],
      ['xthickness = 2.0', 'xthickness = 2'],
      ['xthickness = 2\n  xthickness = 2', 'xthickness = 2'],
      ['font_name = ""Sans""', 'font_name = "Sans"'],
      ['GtkWidget:focus-padding = 1', 'GtkWidget::focus-padding = 1'],
      ['GtkWidget::cursor-aspect-ratio = 0,1', 'GtkWidget::cursor-aspect-ratio = 0.1'],
      ['stock["a"] = {{knob.png}}', 'stock["a"] = {{"knob.png"}}'],
      ['engine = "murrine" { }', 'engine "murrine" { }'],
      ['murrine { roundness = 2 }', 'engine "murrine" { roundness = 2 }'],
      ['engine murrine { }', 'engine "murrine" { }'],
      ['engine "xfce" { boxfill { orientation = automatic } }', 'engine "xfce" { boxfill { orientation = auto } }'],
    ]),
    ...within(top, [
      ['gtk-font-name = Sans Bold 10', 'gtk-font-name = "Sans Bold 10"'],
      ['gtk-color-scheme = "ink:102030"', 'gtk-color-scheme = "ink:#102030"'],
      ['gtk-error-bell = 0\ngtk-error-bell = 0', 'gtk-error-bell = 0'],
      ['include "Colors.rc"', 'include "colors.rc"'],
      ['class "GtkEntry" style "t" # late\nstyle "t" { }', 'style "t" { }\nclass "GtkEntry" style "t" # late'],
      ['class "GtkEntry" binding "t"\nbinding "t" { }', 'binding "t" { }\nclass "GtkEntry" binding "t"'],
    ]),
    ...within(keys, [
      ['bind "F2" { "cut-clipboard" () }\n  bind "F2" { "cut-clipboard" () }', 'bind "F2" { "cut-clipboard" () }'],
    ]),
    ...within(old, [['bg[NORMAL] = "red"', 'bg[NORMAL] = "#ff0000"']]),
  ])('%j', (slip, mended, place: Place) => {
    const options = place === old ? gtk1 : {};
    expect(fixed(place(slip), options)).toBe(place(mended));
    expect(diagnosticsOf(place(mended), options)).toEqual([]);
  });
});

/** The text after a suggestion that changes one stretch of one line. */
function suggested(text: string, { suggestions }: Diagnostic) {
  const [{ line, column, endColumn, text: written }] = suggestions[0].edits;
  const lines = text.split('\n');
  lines[line - 1] = lines[line - 1].slice(0, column - 1) + written + lines[line - 1].slice(endColumn - 1);
  return lines.join('\n');
}

describe('with more than one reading, there is one finding and a suggestion for', () => {
  test.each([
    ...within(xeno, [
      ['shyne = 1.4', 'shine = 1.4', 'Did you mean `shine`?'],
      ['shadow = 0.5', 'shade = 0.5', 'Did you mean `shade`?'],
      ['shadow = etched in', 'out = etched in', '`out` or `in`'],
      ['xthickness = 1', 'thickness = 1', '`thickness`'],
      ['default_button = thin in', 'button_default = thin in', '`button_default`'],
      ['shine[HOVER] = 1.4', 'shine[PRELIGHT] = 1.4', 'not a state'],
      ['thickness[NORMAL] = 1', 'thickness = 1', 'takes no state'],
      ['shine =', 'shine = 1.5', 'The value is missing'],
      ['shine = high', 'shine = 1.5', 'takes one number'],
      ['white = "#ffffff"', 'white = 2.0', 'no colour'],
      ['shade = 30%', 'shade = 0.3', 'no percentage'],
      ['thickness = 1.5', 'thickness = 1', '`1` or `2`'],
      ['flat_windows', 'flat_windows = true', 'The value is missing'],
      ['flat_windows = ture', 'flat_windows = true', '`true` or `false`'],
      ['handle_knob = dots', 'handle_knob = buds', '`buds` or `holes`'],
      ['gradient = vertical', 'gradient = vertical 0.85', 'The factor is missing'],
      ['gradient = 1.2', 'gradient = vertical 1.2', 'needs one direction'],
      ['gradient = vertcal 1.2', 'gradient = vertical 1.2', 'Did you mean'],
      ['gradient = vertical 1.2 0.8', 'gradient = vertical 1.2', 'one factor'],
      ['align = 0.5', 'align = 0.5 0.5', 'two numbers'],
      ['out = etched', 'out = etched in', 'needs `in` or `out`'],
      ['out = etchd out', 'out = etched out', 'no kind of shadow'],
      ['out = thin etched in', 'out = etched in', 'at most one kind'],
      ['in = sunken', 'in = in', 'takes a shadow'],
    ]),
    ...within(murrine, [
      ['roundnes = 2', 'roundness = 2', 'Did you mean'],
      ['animation = TRU', 'animation = TRUE', 'Did you mean'],
    ]),
    ...within(image, [
      ['file = "knbo.png"', 'file = "knob.png"', 'Did you mean'],
      ['detail = "trogh"', 'detail = "trough"', 'Did you mean'],
    ]),
    ...within(item, [
      ['xthikness = 2', 'xthickness = 2', 'Did you mean'],
      ['bg[NORMAL] = "whyte"', 'bg[NORMAL] = "white"', 'Did you mean'],
      ['fg[NORMAL] = { 128, 32, 0 }', 'fg[NORMAL] = "#802000"', 'up to 255'],
      ['fg[NORMAL] = { 1, 0, 0 }', 'fg[NORMAL] = { 1.0, 0, 0 }', '1/65535'],
      ['color["ink"] = "red"  bg[NORMAL] = @inc', 'color["ink"] = "red"  bg[NORMAL] = @ink', 'Did you mean'],
      ['bg_pixmap[NORMAL] = "<parnet>"', 'bg_pixmap[NORMAL] = "<parent>"', 'Did you mean'],
      ['GtkRange::slider-widht = 9', 'GtkRange::slider-width = 9', 'Did you mean'],
      ['GtkToolbar::shadow-type = etchd-in', 'GtkToolbar::shadow-type = etched-in', 'Did you mean'],
      ['font = "-*-times-bold-i-*-*-12-*-*-*-*-*-*-*"', 'font_name = "Times Bold Italic 12px"', 'GTK 2 ignores'],
      ['GtkWidget::slider-width = 9', 'GtkRange::slider-width = 9', 'never looks'],
      ['engine "pixbuf" { }', 'engine "pixmap" { }', 'is called'],
    ]),
    ...within(top, [
      ['gtk-cursor-blnk = 0', 'gtk-cursor-blink = 0', 'Did you mean'],
      ['include "colours.rc"', 'include "colors.rc"', 'Did you mean'],
      ['class "GtkEntry" style "S"', 'class "GtkEntry" style "s"', 'Did you mean'],
      ['widget_class "*GtkTreeview*" style "s"', 'widget_class "*GtkTreeView*" style "s"', 'Did you mean'],
      ['widget_class "GtkButton" style "s"', 'widget_class "*GtkButton" style "s"', 'Write `"*GtkButton"`'],
      ['style "t" = "S" { } class "*" style "t"', 'style "t" = "s" { } class "*" style "t"', 'Did you mean'],
    ]),
    ...within(keys, [
      ['bind "<cntrl>k" { }', 'bind "<ctrl>k" { }', 'Did you mean'],
      ['bind "<ctrl>Lefft" { }', 'bind "<ctrl>Left" { }', 'Did you mean'],
      ['bind "F2" { "cut-clipbord" () }', 'bind "F2" { "cut-clipboard" () }', 'Did you mean'],
    ]),
  ])('%j', (slip, meant, says, place: Place) => {
    const text = place(slip);
    const found = diagnosticsOf(text);
    expect(found).toMatchObject([{ message: expect.stringContaining(says), fixable: false }]);
    expect(suggested(text, found[0])).toBe(place(meant));
    expect(diagnosticsOf(place(meant))).toEqual([]);
  });
});

test.each([
  ['the order of two patterns', top('class "GtkEntry" style "t"\nclass "GtkEntry" style "s"\nstyle "t" { }')],
  ['a value that GTK keeps, as it stops before the repeat', top('gtk-error-bell = 0\n7\ngtk-error-bell = 0')],
  ['a list of two numbers', item('GtkButton::default-border = 1,2')],
  ['a comment within a value', xeno('gradient = vertical /* soft */ 1,2')],
])('--fix does not touch %s', (_, text) => expect(fixed(text)).toBe(text));
