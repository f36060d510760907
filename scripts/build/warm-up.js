import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';

const FUNCTIONS = 'BOX FLAT_BOX SHADOW CHECK OPTION ARROW SLIDER HANDLE EXTENSION BOX_GAP HLINE VLINE'.split(' ');

const images = FUNCTIONS.map(
  (name, index) =>
    `image { function = ${name} file = "${index % 2}.png" border = { 2, 2, 2, 2 } overlay_file = "0.png" }`,
);

const GTKRC = `gtk-button-images = 0
style "all" { engine "pixmap" { ${images.join('\n')} } }
style "dark" { bg[NORMAL] = "#303030" App::size = 1 engine "murrine" { roundness = 0 } }
class "GtkWidget" style "all"
class "GtkRuler" style "dark"
widget_class "*<GtkNotebook>*<GtkEntry>" style "dark"
widget "*Panel*" style "dark"
widget "*name*" style "dark"
`;

const BORDER_PIECE = '/* XPM */ static char *p[] = { "1 4 2 1", "a c #204080", "b c #4060a0", "b", "a", "a", "a" };';

function noise(seed) {
  const picture = new PNG({ width: 8, height: 8 });
  for (let at = 0; at < picture.data.length; at++) picture.data[at] = seed * at * at;
  return PNG.sync.write(picture);
}

/** Writes a theme that needs the code which the samples do not: images, applications, names and an xfwm4 border. Gives its folder. */
export function writeWarmUpTheme(parent) {
  const folder = path.join(parent, 'warm-up');
  mkdirSync(path.join(folder, 'gtk-2.0'), { recursive: true });
  mkdirSync(path.join(folder, 'xfwm4'));
  writeFileSync(path.join(folder, 'xfwm4/themerc'), 'button_offset=2\n');
  for (const name of ['title-3', 'left', 'close']) {
    writeFileSync(path.join(folder, `xfwm4/${name}-active.xpm`), BORDER_PIECE);
    writeFileSync(path.join(folder, `xfwm4/${name}-active.png`), noise(5));
  }
  const files = { gtkrc: GTKRC, '0.png': noise(0), '1.png': noise(3) };
  for (const [name, contents] of Object.entries(files)) writeFileSync(path.join(folder, 'gtk-2.0', name), contents);
  return folder;
}
