import { expect, test } from 'vitest';
import { diagnosticsOf, fixed, rulesOf, styled } from './helpers.js';

const attached = (...statements: string[]) =>
  `style "s" {}\n${statements.map((text) => `${text} style "s"\n`).join('')}`;
const bound = (bind: string, type = 'GtkEntry') => `binding "b" { bind ${bind} }\nclass "${type}" binding "b"`;
const images = (...bodies: string[]) =>
  styled(`engine "pixmap" {\n${bodies.map((body) => `image { ${body} }\n`).join('')}}`);
const BETWEEN_STEPPERS = 'GtkRange::trough-under-steppers = 0';
const KNOB = 'function = BOX  file = "knob.png"';

/** Beyond each rule's own example: what it leaves alone, and what it says of other forms of its mistake. */
const CASES: Record<string, { valid: string[]; invalid: [text: string, says: string, severity?: string][] }> = {
  'absolute-path': {
    valid: ['pixmap_path "art:../common"', images('function = BOX  file = "/knob.png"')],
    invalid: [
      ['pixmap_path "art:~/art"', 'does not expand'],
      ['pixmap_path "C:\\\\art"', 'other machines'],
      ['pixmap_path "/usr/share/pixmaps"', 'installed', 'info'],
    ],
  },
  'invalid-image': {
    valid: [],
    invalid: [
      [images('function = BOX  file = "."'), 'is a folder'],
      [images('function = BOX  file = ""'), 'is empty'],
    ],
  },
  'missing-image': { valid: [], invalid: [[images('function = BOX  file = "/knbo.png"'), 'not found', 'error']] },
  'misspelled-engine': {
    valid: [],
    invalid: [
      [styled('engine "gtk2-engines-murrine" {}'), 'is called `murrine`'],
      [styled('engine "Clearlooks-engine" {}'), 'is called `clearlooks`'],
      [styled('engine "crux" {}'), 'is called `crux-engine`'],
      [styled('engine "gtk2-engines-pixbuf" {}'), 'is called `pixmap`'],
    ],
  },
  'mix-factor': {
    valid: [styled('bg[NORMAL] = mix (1.0, "white", mix (0.0, "red", shade (1.4, "blue")))')],
    invalid: [
      [styled('bg[NORMAL] = shade (1.1, mix (95.0, "white", "white"))'), 'For 95%, write `0.95`'],
      [styled('GtkWidget::link-color = mix (-0.5, "red", "blue")'), 'runs from 0 to 1'],
      [styled('engine "murrine" { border_colors = { "red", mix (1.1, "red", "blue") } }'), 'With `1.1`'],
    ],
  },
  'engine/misspelled-detail': {
    valid: ['cell_odd_ruled_start', 'trough-upper', 'vscale', 'panel-button'].map((detail) =>
      images(`${KNOB}  detail = "${detail}"`),
    ),
    invalid: [
      [images(`${KNOB}  detail = "Trough"`), 'Did you mean `trough`?'],
      [images(`${KNOB}  detail = "spinbutton-up"`), 'Did you mean `spinbutton_up`?'],
    ],
  },
  // Real GTK 2 was silent, or failed the assertion, with scrollbars from 1 to 59 pixels long.
  'engine/short-trough': {
    valid: [
      styled(BETWEEN_STEPPERS),
      styled(`engine "murrine" {} ${BETWEEN_STEPPERS} GtkRange::stepper-size = 0`),
      styled(`engine "murrine" {} ${BETWEEN_STEPPERS}
        GtkScrollbar::has-forward-stepper = 0 GtkScrollbar::has-backward-stepper = 0`),
      styled('engine "murrine" {} GtkScale::trough-under-steppers = 0'),
    ],
    invalid: [
      [styled(`engine "clearlooks" {} ${BETWEEN_STEPPERS}`), 'clearlooks fails an assertion', 'info'],
      [styled('engine "murrine" {} GtkRange::stepper-spacing = 2'), '`stepper-spacing = 0`', 'info'],
    ],
  },
  'overridden-key': {
    valid: [
      bound('"<ctrl>k" { "cut-clipboard" () } bind "<alt>k" { "cut-clipboard" () }'),
      bound('"F1" { } unbind "F2" bind "F2" { "cut-clipboard" () }'),
    ],
    invalid: [
      [bound('"<shift><ctrl>k" { "cut-clipboard" () }\nbind "<Primary><Shift>k" { }'), 'bound again at line 2'],
      [bound('"F1" { "cut-clipboard" () }\n\nunbind "F1"'), 'bound again at line 3'],
      [bound('"<alt>f" { "cut-clipboard" () }\nbind "<alt>F" { "cut-clipboard" () }'), 'to the same signals', 'info'],
    ],
  },
  'engine/out-of-range': {
    valid: [],
    invalid: [
      [styled('engine "murrine" { contrast = 5.0 }'), 'does not clamp 5'],
      [styled('engine "clearlooks" { radius = 12.0 }'), 'is clamped to 10'],
    ],
  },
  'clamped-color': {
    valid: [styled('bg[NORMAL] = { 1.0, 65535, 0xffff }')],
    invalid: [
      [styled('bg[NORMAL] = { 70000, 65535, 65535 }'), 'ends at 65535'],
      [styled('bg[NORMAL] = shade (0.9, { 1.5, 1.0, 1.0 })'), '`1.5`'],
      [
        styled('bg[NORMAL] = { 1.5, 0.5, 70000 }'),
        '`1.5` to that. A whole component ends at 65535, so GTK clamps `70000`',
      ],
    ],
  },
  'integer-color': {
    valid: [styled('fg[NORMAL] = { 0, 0, 0 }'), styled('GtkButton::inner-border = { 1, 1, 1, 1 }')],
    invalid: [
      [styled('fg[NORMAL] = { 255, 128, 0 }'), '#ff8000'],
      [styled('fg[NORMAL] = { 256, 0, 256 }'), '#ff00ff'],
      [styled('fg[NORMAL] = { 0.5, 128, 0.2 }'), '128/65535'],
      [styled('GtkWidget::cursor-color = { 1, 0, 0 }'), 'Write `1.0`'],
    ],
  },
  'invalid-property-value': {
    valid: [
      'GtkMenuBar::shadow-type = GTK_SHADOW_NONE',
      'GtkMenuBar::shadow_type = etched-in',
      'GtkWidget::link-color = "red"',
      'GtkWidget::link-color = "#00f"',
      'GtkWidget::cursor-aspect-ratio = 0',
      'MyPanel::anything = TRUE',
    ].map(styled),
    invalid: [
      [styled('GtkMenuBar::shadow-type = "none"'), 'Write `none`'],
      [styled('GtkMenuBar::shadow-type = flat'), 'etched-in'],
      [styled('GtkMenuBar::shadow-type = ETCHED_IN'), 'Write `etched-in`'],
      [styled('GtkMenuBar::shadow-type = GTK_SHADOW_NON'), 'Did you mean `GTK_SHADOW_NONE`?'],
      [styled('GtkRange::slider-width = -1'), 'from 0 up'],
      [styled('GtkRange::slider-width = 9.5'), 'cuts `9.5` to 9'],
      [styled('GtkButton::inner-border = { 1, 1 }'), 'four whole numbers'],
    ],
  },
  'invalid-setting-value': {
    valid: [
      'gtk-toolbar-style = GTK_TOOLBAR_ICONS',
      'gtk-font-name = "Sans 9"',
      'gtk-icon-sizes = ""',
      'gtk-icon-sizes = "gtk-menu\\t=9,9:\\n"',
      'gtk-icon-sizes = "\\ngtk-menu = 16, 16 : panel=8,8:"',
    ],
    invalid: [
      ['gtk-icon-sizes = "gtk-menu=16:panel=8,8"', 'warns at `gtk-menu=16` and reads no further'],
      ['gtk-icon-sizes = "gtk-menu=16,16;panel=8,8"', 'with `:` between entries'],
      ['gtk-icon-sizes = "gtk-menu=0,16"', 'at least 1 by 1'],
      ['gtk-cursor-blink-time = 5', 'from 100 up'],
      ['gtk-theme-name = Calm', 'Write `"Calm"`'],
    ],
  },
  'ineffective-property': {
    valid: [styled('GtkScrollbar::slider-width = 9'), styled('MyPanel::shadow-type = none')],
    invalid: [
      ['style "s" { GtkRange::slider-width = 9 }\nclass "GtkEntry" style "s"', 'never to a `GtkRange`', 'info'],
    ],
  },
  'misspelled-property': {
    valid: [
      'GtkWidget::new-tooltip-style = 1',
      'GtkWindow::resize-grip-width = 0',
      'WnckTasklist::fade-opacity = 0.5',
      'GtkHTML::vlink-color = "red"',
      'MyButtons::spacing = 0',
    ].map(styled),
    invalid: [[styled('GtkScrollbar::trough_boder = 1'), '`trough-border`']],
  },
  'misspelled-class': {
    valid: [
      attached('class "GtkSourceView"', 'class "GtkXText"', 'widget_class "*GtkTool*"', 'widget "gtk-tooltip*"'),
      attached('class "GtkBtten"', 'class "*MenuItem"', 'widget_class "*MenuItem*"', 'widget "Button"'),
    ],
    invalid: [
      [attached('class "Button"'), 'Did you mean `GtkButton`'],
      [attached('class "GtkScroledWindw"'), '`GtkScrolledWindow`'],
      [attached('widget_class "*<MenuItem>*"'), 'no class `MenuItem`'],
      [attached('widget_class "*<GtkMenuitem>*"'), '`GtkMenuItem`'],
      [styled('GtkScrollBar::slider-width = 9'), '`GtkScrollbar`'],
    ],
  },
  'misspelled-setting': {
    valid: ['myapp-toolbar-style = 1', 'gtk_cursor_blink = 0'],
    invalid: [['gtk-icon-theme = "Calm"', '`gtk-icon-theme-name`']],
  },
  'unmatchable-pattern': {
    valid: [
      attached('widget_class "GtkWindow*"', 'widget "*<main>*"'),
      attached('widget_class "GtkWindow.*"', 'widget_class "<GtkWindow>*"', 'widget "my window.*"', 'class "Gtk?Box"'),
      attached(
        'widget_class "*<GtkLabel>*"',
        'widget_class "*<GtkWidget>.<GtkLabel>"',
        'widget_class "*GtkEntry*Label"',
      ),
    ],
    invalid: [
      [attached('widget_class "<GtkEntry>"'), 'in no window', 'info'],
      [attached('class "GtkButton.GtkLabel"'), 'Write `widget_class "*GtkButton.GtkLabel"`'],
      [attached('widget_class "*<GtkProgressBar>.<GtkLabel>"'), 'has no widgets inside'],
      [attached('class "<GtkButton>"'), 'only in `widget_class`'],
      [attached('widget_class "*<GtkButton*"'), 'not in pairs'],
      [attached('widget_class "*<Gtk*Box>*"'), 'take one class name'],
      [attached('widget_class "*Gtk<GtkButton>"'), 'a whole step of the path'],
      [attached('widget_class "*GtkMenu *"'), 'a space'],
      [attached('widget_class "*GtkMenu+|*"'), 'holds `|`'],
      [attached('widget_class "*GtkMenu..*"'), 'one of them is missing'],
      [attached('widget_class "GtkButton*"'), 'never at a `GtkButton`'],
      [attached('class "GtkTooltips"'), 'Write `widget "gtk-tooltip*"`'],
      [attached('class ""'), 'it is empty'],
      [attached('widget_class "*.GtkRange"'), 'Write `"*.<GtkRange>"`'],
    ],
  },
  'overridden-value': {
    valid: [
      styled('engine "adwaita" {}\nengine "pixmap" {}'),
      'style "a" { xthickness = 1 }\nstyle "s" = "a" { xthickness = 2 }\nclass "GtkWidget" style "s"',
      `style "s" { xthickness = 1 }\nstyle "b" = "s" {}\n${styled('xthickness = 2')}class "GtkButton" style "b"`,
    ],
    invalid: [
      [`style "s" { xthickness = 1 }\n${styled('xthickness = 2')}`, 'overridden at line 3'],
      [styled('GtkRange::slider_width = 9\nGtkRange::slider-width=9'), 'the same value', 'info'],
      [styled('bg[ACTIVE] = "#DDEEFF"\nbg[ACTIVE] = "#ddeeff"'), '`bg[ACTIVE]` is set again to the same value', 'info'],
    ],
  },
  'undefined-parent': {
    valid: [],
    invalid: [
      ['style "s" = "b" {}\nstyle "b" {}\nclass "GtkWidget" style "s"', 'not defined until line 2'],
      ['style "s" = "s" {}\nclass "GtkWidget" style "s"', 'cannot inherit from itself'],
    ],
  },
  'invalid-signal': {
    valid: [bound('"F1" { "move_cursor" (GTK_MOVEMENT_WORDS, -1, 0) }'), bound('"F1" { "fold-all" () }', 'MyEditor')],
    invalid: [
      [bound('"F1" { "cut-clipbord" () }'), '`cut-clipboard`'],
      [bound('"F1" { "move-cursor" (word, 1, 0) }'), 'Argument 1'],
      [bound('"F1" { "move-cursor" (wrds, 1, 0) }'), 'Did you mean `words`?'],
    ],
  },
  'low-contrast': {
    valid: [styled('fg[INSENSITIVE] = "#dcdad5"'), styled('fg[NORMAL] = "#dcdad5"\nbg_pixmap[NORMAL] = "knob.png"')],
    invalid: [
      [styled('base[NORMAL] = "#101010"'), "`text[NORMAL]` #000000 (GTK's default)"],
      [
        'style "a" { fg[NORMAL] = "#444" }\nstyle "s" = "a" { bg[NORMAL] = "#333" }\nwidget "*Swatch*" style "s"',
        'in the style `s`',
        'info',
      ],
      ['style "s" { fg[NORMAL] = "#444"  bg[NORMAL] = "#333" }\nwidget "*Panel*" style "s"', '#444444 on'],
    ],
  },
  'engine/border-too-big': {
    valid: [images(`${KNOB}  border = { 4, 4, 4, 4 }`)],
    invalid: [
      [
        images('function = BOX  overlay_file = "knob.png"  overlay_border = { 0, 0, 5, 4 }'),
        '9 and the image is 8 high',
      ],
    ],
  },
  'engine/unreachable-image': {
    valid: [
      images(`${KNOB}  state = ACTIVE`, `${KNOB}  detail = "bar"`),
      ...[
        'detail = "bar"',
        'state = ACTIVE',
        'shadow = IN',
        'orientation = VERTICAL',
        'gap_side = TOP',
        'arrow_direction = UP',
        'direction = RTL',
        'expander_style = EXPANDED',
        'window_edge = EAST',
      ].map((condition) => images(`${KNOB}  ${condition}`, KNOB)),
    ],
    invalid: [
      [images(KNOB, 'function = BOX  state = ACTIVE', 'function = BOX  shadow = IN'), 'hides 1 more'],
      [images(KNOB, KNOB), 'line 3 matches first', 'info'],
      [images('file = "knob.png"'), 'no `function`'],
    ],
  },
};

for (const [rule, { valid, invalid }] of Object.entries(CASES)) {
  for (const text of valid)
    test(`${rule} accepts ${JSON.stringify(text)}`, () => expect(diagnosticsOf(text)).toEqual([]));
  for (const [text, says, severity = 'warning'] of invalid)
    test(`${rule} says: ${says}`, () => {
      expect(diagnosticsOf(text)).toMatchObject([{ rule, severity, message: expect.stringContaining(says) }]);
    });
}

test('an image with a misspelled condition is reported for that alone', () => {
  expect(rulesOf(images('function = BOXX  file = "knob.png"'))).toEqual(['engine/invalid-value']);
  expect(rulesOf(images(`${KNOB}  state = ACTIV`, 'function = BOX  state = PRELIGHT'))).toEqual([
    'engine/invalid-value',
  ]);
});

test('the first of several unquoted words is not quoted alone', () => {
  expect(rulesOf('gtk-font-name = Sans 10')).toEqual(['syntax-error']);
  expect(fixed('gtk-font-name = Sans 10')).not.toContain('"Sans"');
});

test.each([
  ['/home/me/lost.png', 'other machines'],
  ['~/lost.png', 'does not expand'],
])('the image %s is reported for its path', (name, says) => {
  const found = diagnosticsOf(images(`function = BOX  file = "${name}"`));
  expect(found).toContainEqual(
    expect.objectContaining({ rule: 'absolute-path', message: expect.stringContaining(says) }),
  );
});
