// Lays widgets out in a table, and has GTK 3 or 4 draw them.
import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { compileProbe, run } from './run.js';

/** GtkStateFlags. */
export const STATE = { hover: 2, selected: 4, backdrop: 64, drop: 4096 };

/** A widget for GtkBuilder. Besides its properties it can have an `id`, `classes` and the flags of a `state`. */
export function widget(type, { id, classes = '', state, ...properties } = {}, ...children) {
  const settings = Object.entries({ ...properties, ...(state && { name: state }) });
  const styles = classes.split(' ').flatMap((name) => (name ? `<class name="${name}"/>` : []));
  return [
    `<object class="Gtk${type}"${id ? ` id="${id}"` : ''}>`,
    ...settings.map(([name, value]) => `<property name="${name}">${value}</property>`),
    styles.length ? `<style>${styles.join('')}</style>` : '',
    ...children.map((child) => (child.startsWith('<child') ? child : `<child>${child}</child>`)),
    '</object>',
  ].join('');
}

/** Gives a function that draws rows of widgets. Its result has the `[r, g, b]` pixels of each widget with an id, row by row. */
export async function widgetPainter(desktop, version) {
  const probe = path.join(desktop.newFolder(), 'probe');
  await compileProbe('widgets-probe.c', version === 3 ? 'gtk+-3.0' : 'gtk4', probe);
  return async (rows, themeEnv, args = []) => {
    const [ui, png] = ['window.ui', 'window.png'].map((name) => path.join(path.dirname(probe), name));
    const lines = rows.map((cells) => widget('Box', { spacing: 6, halign: 'start' }, ...cells));
    const table = widget('Box', { orientation: 'vertical', spacing: 6 }, ...lines);
    fs.writeFileSync(ui, `<interface>${widget('Window', { id: 'window', decorated: false }, table)}</interface>`);
    const env = { ...desktop.env, ...(version === 4 && { GDK_DEBUG: 'gl-disable' }), ...themeEnv };
    const { status, stdout, stderr } = await run(probe, [ui, png, ...args], { env });
    if (status !== 0) throw new Error(`GTK ${version} ended with ${status}: ${stderr}`);
    const { data, width: stride } = PNG.sync.read(fs.readFileSync(png));
    const pixel = (x, y) => [...data.subarray(4 * (y * stride + x), 4 * (y * stride + x) + 3)];
    const boxes = new Map(stdout.split('\n').map((line) => [line.split(' ')[0], line.split(' ').slice(1).map(Number)]));
    return {
      complaints: stderr.split('\n').filter((line) => /Theme pars|CRITICAL|reported min|negative/i.test(line)),
      pixelsOf(id) {
        const [left, top, width, height] = boxes.get(id);
        return Array.from({ length: height }, (_, y) =>
          Array.from({ length: width }, (_, x) => pixel(left + x, top + y)),
        );
      },
    };
  };
}
