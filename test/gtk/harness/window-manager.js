// Runs xfwm4 or marco with a converted theme, and puts probe windows on its screen.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { compileProbe, run, tool } from './run.js';

const THEME = 'Converted';
const LAYOUT = ':minimize,maximize,close';
const PATIENCE_MS = 30_000;

const xfconf = (values) => `<channel name="xfwm4" version="1.0"><property name="general" type="empty">
${Object.entries(values)
  .map(([name, value]) => `<property name="${name}" type="${value === false ? 'bool' : 'string'}" value="${value}"/>`)
  .join('\n')}
</property></channel>`;

const gtkSettings = `[Settings]\ngtk-theme-name=${THEME}\ngtk-font-name=DejaVu Sans 10\ngtk-enable-animations=0\ngtk-decoration-layout=${LAYOUT}\n`;

const SETTINGS = {
  'gtk-3.0/settings.ini': gtkSettings,
  'gtk-4.0/settings.ini': gtkSettings,
  'xfce4/xfconf/xfce-perchannel-xml/xfwm4.xml': xfconf({ theme: THEME, button_layout: '|HMC' }),
  'glib-2.0/settings/keyfile': `[org/mate/marco/general]\ntheme='${THEME}'\nbutton-layout='${LAYOUT}'\n`,
};

const COMMANDS = { xfwm4: 'xfwm4 --sm-client-disable --compositor=off', metacity: 'marco --sm-disable --no-composite' };

/** A window for each version of GTK, and under `colors` what asks GTK 2 and 3 for a window manager's colours. */
export async function buildProbes(folder) {
  const probes = { 3: path.join(folder, 'probe3'), 4: path.join(folder, 'probe4') };
  await compileProbe('title-bar-probe.c', 'gtk+-3.0', probes[3]);
  await compileProbe('title-bar-probe.c', 'gtk4', probes[4]);
  probes.colors = { 2: path.join(folder, 'colors2'), 3: path.join(folder, 'colors3') };
  await compileProbe('frame-colors-probe.c', 'gtk+-2.0', probes.colors[2]);
  await compileProbe('frame-colors-probe.c', 'gtk+-3.0', probes.colors[3]);
  return probes;
}

async function until(what, attempt) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(50)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

/** `kind` is the window manager, by its name in `--window-border`, which is given `choice`. The session must be closed. */
export async function startSession(desktop, theme, kind, choice = kind) {
  const home = desktop.newFolder();
  for (const [name, text] of Object.entries(SETTINGS)) {
    fs.mkdirSync(path.dirname(path.join(home, '.config', name)), { recursive: true });
    fs.writeFileSync(path.join(home, '.config', name), text);
  }
  const converted = await tool(['convert', theme, '--out-dir', `${home}/.themes/${THEME}`, '--window-border', choice]);
  if (converted.status !== 0) throw new Error(`convert ended with ${converted.status}: ${converted.stderr}`);

  const env = {
    ...desktop.env,
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    GSETTINGS_BACKEND: 'keyfile',
  };
  const x = async (...args) => (await run('xdotool', args.map(String), { env })).stdout.trim();
  const isManaged = async () =>
    /window id/.test((await run('xprop', ['-root', '_NET_SUPPORTING_WM_CHECK'], { env })).stdout);
  await run('xprop', ['-root', '-remove', '_NET_SUPPORTING_WM_CHECK'], { env });
  await x('mousemove', 1500, 1100);
  const children = [];
  const start = (file, args, stdio) => {
    const child = spawn(file, args, { env: { ...env, GDK_DEBUG: 'gl-disable' }, detached: true, stdio });
    children.push({ child, ended: once(child, 'exit') });
    return child;
  };
  const session = {
    x,
    messages: '',
    /** `{ 'bg[NORMAL]': [r, g, b], … }`, as the window manager finds them in the gtkrc (2) or its conversion (3). */
    async colors(probes, version) {
      const gtkrc = { GTK2_RC_FILES: path.join(theme, 'gtk-2.0/gtkrc') };
      const { stdout } = await run(probes.colors[version], [kind], { env: { ...env, ...gtkrc } });
      const lines = stdout.trim().split('\n');
      if (lines.length !== 10) throw new Error(`GTK ${version} gave no colours.`);
      return Object.fromEntries(lines.map((line) => line.split(' ')).map(([name, ...rgb]) => [name, rgb.map(Number)]));
    },
    async open(probe, name, mode, color) {
      const child = start(probe, [name, mode, color], ['pipe', 'ignore', 'pipe']);
      child.stderr.on('data', (text) => (session.messages += text));
      const id = await until(name, () => x('search', '--onlyvisible', '--name', `^${name}$`));
      return { id: id.split('\n').at(-1), setTitle: (title) => child.stdin.write(`${title}\n`) };
    },
    /** The top left of the screen, once `isReady` holds for it and it has stopped changing. */
    async photograph(width, height, isReady = () => true) {
      const args = ['-silent', '-window', 'root', '-crop', `${width}x${height}+0+0`, '-depth', '8', 'rgb:-'];
      let last;
      return until('the screen to settle', async () => {
        const before = last;
        await sleep(100);
        last = { width, height, pixels: (await run('import', args, { env, encoding: 'buffer' })).stdout };
        return before?.pixels.equals(last.pixels) && isReady(last) && last;
      });
    },
    async close() {
      for (const { child, ended } of children.reverse()) {
        if (child.exitCode === null && !child.signalCode) process.kill(-child.pid, 'SIGKILL');
        await ended;
      }
    },
  };
  start('dbus-run-session', ['--', ...COMMANDS[kind].split(' ')], 'ignore');
  await until('the window manager', isManaged).catch(async (error) => {
    await session.close();
    throw error;
  });
  return session;
}
