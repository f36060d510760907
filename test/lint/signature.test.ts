// Baselines store signatures, so these values hold for every release. docs/baseline.md defines them.
import { expect, test } from 'vitest';
import { at } from '../../src/core/source.js';
import { signaturesOf } from '../../src/project/signature.js';

/** The signature of a finding that points at what stands between « and ». */
function signatureIn(marked: string) {
  const file = { path: 'gtkrc', text: marked.replace(/[«»]/g, '') };
  const origin = at(file, { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 });
  const [signature] = signaturesOf({ file, findings: [{ rule: 'r', severity: 'info', message: '', origin }] }).values();
  return [signature.in, signature.code];
}

test.each([
  ['include «"a.rc"»', undefined, '"a.rc"'],
  ['pixmap_path «"/usr/share/art:C:\\\\old\\\\art:near/art"»', undefined, '".../art:.../art:near/art"'],
  ['module_path «"lib"»', undefined, '"lib"'],
  ['im_module_file «"modules"»', undefined, '"modules"'],
  ['gtk-font-name = «"Sans"»', undefined, 'gtk-font-name = "Sans"'],
  ['«gtk-font-name» = "Sans"', undefined, 'gtk-font-name'],
  ['style «"a"» {}', undefined, '"a"'],
  ['style "a" = "b" { bg[NORMAL] = «"red"» }', 'style "a"', 'bg[NORMAL] = "red"'],
  ['style "a" { color["own"] = «"red"» }', 'style "a"', 'color["own"] = "red"'],
  ['style "a" { GtkRange::slider-width = «1» }', 'style "a"', 'GtkRange::slider-width = 1'],
  ['style "a" { stock["i"] = {{ «"a.png"» }} }', 'style "a"', '"a.png"'],
  ['style "a" { engine "pixmap" { image { file = «"a.png"» } } }', 'style "a"', 'file = "a.png"'],
  ['style "a" { engine "clearlooks" { style = GUMMY  radius = «1» } }', 'style "a"', 'radius = 1'],
  ['binding "b" { bind «"<Control>a"» {} }', 'binding "b"', '"<Control>a"'],
  ['style "a" {} binding "b" { bind "a" { «"move" (1)» } }', 'binding "b"', '"move" (1)'],
  ['binding "b" {} style "a" { «xthickness» = 1 }', 'style "a"', 'xthickness'],
  ['binding "b" { unbind «"a"» }', 'binding "b"', '"a"'],
  ['style "a" {} class «"GtkMenu"» style "a"', undefined, '"GtkMenu"'],
  ['«widget "*" style : highest "a"»', undefined, 'widget "*" style : highest "a"'],
  ['widget_class "*" binding «"b"»', undefined, '"b"'],
  ['style "a" { «fg[NORMAL] = /* dark */\n\t"#000"» }', 'style "a"', 'fg[NORMAL] = "#000"'],
  ['style "a" { «# gtkrc-disable x»\n}', 'style "a"', '# gtkrc-disable x'],
  [`include «"${'a'.repeat(300)}"»`, undefined, `"${'a'.repeat(199)}`],
])('%s', (marked, block, code) => expect(signatureIn(marked)).toEqual([block, code]));
