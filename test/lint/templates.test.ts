import path from 'node:path';
import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { diagnosticsOf, fixed, folderWith, placesIn, rulesOf, styled } from './helpers.js';

const templateWith = (placeholder: (name: string) => string) =>
  `gtk-color-scheme = "bg_color:#${placeholder('bg')}\\nfg_color:${placeholder('fg')}"\n` +
  styled(`bg[NORMAL] = @bg_color\nxthickness = ${placeholder('width')}\nfg[NORMAL] = "${placeholder('fg')}"`);

test.each([
  '%N%',
  '@N@',
  '@@n@@',
  '__N__',
  '!n!',
  '${n}',
  '$(N)',
  '$n',
  '$N',
  '%(n)s',
  '{{n}}',
  '{{ colors.n | lower }}',
  '<%= n %>',
  '{n}',
  '[[n]]',
  '<n>',
  'N_COLOR',
])('a template with placeholders like %s gets one finding', (form) => {
  const text = templateWith((name) => form.replace(/\bn\b/, name).replace('N', name.toUpperCase()));
  expect(diagnosticsOf(text)).toMatchObject([
    { rule: 'template', severity: 'warning', fatal: false, line: 1, message: expect.stringContaining('generated') },
  ]);
});

test.each([
  ['{% if dark %}\n' + styled('') + '{% endif %}'],
  ['pixmap_path "@prefix@/share/pixmaps"\n' + styled('bg_pixmap[NORMAL] = "installed.png"')],
  ['include "@THEME@/main.rc"'],
  [styled('bg[NORMAL] = @ACCENT@')],
  [styled('xthickness = %WIDTH% # gtkrc-disable-line overridden-value')],
])('%j is a template', (text) => expect(rulesOf(text)).toEqual(['template']));

test.each([
  ['# %BG% is filled in\n7'],
  ['gtk-font-name = "${FONT}"\n7'],
  ['include "$HOME/a.rc"\ninclude "${XDG_CONFIG_HOME}/b.rc"'],
  ['gtk-color-scheme = "one:red;two:blue"\n' + styled('bg[NORMAL] = $one\nfg[NORMAL] = $two')],
  [styled('bg[NORMAL] = $accent')],
  [styled('bg[NORMAL] = mix (0.5, @one@two)')],
  [styled('bg[NORMAL] = "#GGGGGG"\nfg[NORMAL] = "#ZZZ"')],
  [styled('bg_pixmap[NORMAL] = "<parnet>"\nbg_pixmap[ACTIVE] = "<nome>"')],
  [styled('stock["a"] = {{ "gone.png" }}')],
  [styled('stock["a"] = {{knob.png}}')],
  [styled('bg[[NORMAL]] = "red"')],
  [styled('bg_pixmap[NORMAL] = "<<parent>>"')],
  ['gtk-color-scheme = "one:red"\n' + styled('bg[NORMAL] = @one@')],
  ['binding "b" { bind "<ctrl>NO_KEY" { } bind "<alt>KP_NONE" { } }'],
])('the mistake in %j is reported as one', (text) => {
  const found = diagnosticsOf(text);
  expect(found.map(({ rule }) => rule)).not.toContain('template');
  expect(found.map(({ severity }) => severity)).toContain('error');
});

test('the files around a template are checked, but not for the names that it would give them', () => {
  const folder = folderWith({
    gtkrc: `include "colors.rc"\ngtk-cursor-blnk = 0\n${styled('bg[NORMAL] = @bg_color')}`,
    'colors.rc': 'gtk-color-scheme = "bg_color:#%BG%"',
  });
  expect(placesIn(folder, ['.'])).toEqual(['gtkrc:2 misspelled-setting', 'colors.rc:1 template']);
});

test('a lone placeholder does not hide the errors on other lines', () => {
  const text = styled('bg[HOVER] = "red"\nxthickness = %WIDTH%\n\nfg[NORMAL] = "#12"');
  expect(rulesOf(text)).toEqual(['syntax-error', 'template', 'invalid-color']);
});

test('a template is not fixed', () => {
  const text = styled('xthickness = %WIDTH%;\nGtkMenu::double-arrows = FALSE');
  expect(fixed(text)).toBe(text);
});

test('a template is not converted, and the one finding says why', () => {
  const { css, results } = convert(path.join(folderWith({ gtkrc: templateWith((name) => `%${name}%`) }), 'gtkrc'));
  expect(css).toBeUndefined();
  expect(results[0].diagnostics).toMatchObject([{ rule: 'template', severity: 'error', fatal: true }]);
});
