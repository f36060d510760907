// Runs real applications on a session bus of their own, and counts what they show.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { distance } from './compare.js';
import { run } from './run.js';

const TOLERANCE = 6;
const FEWEST_PIXELS = 10;
const LOOKS = Number(process.env.GTKRC_TEST_LOOKS ?? 60);
/** A folder that keeps the last picture of each session. */
const PICTURES = process.env.GTKRC_TEST_PICTURES;

/** Selects a theme in a home folder, for GTK 3. */
export function selectTheme(home, name, setting = '') {
  const folder = path.join(home, '.config/gtk-3.0');
  const lines = [`gtk-theme-name=${name}`, 'gtk-font-name=DejaVu Sans Bold 14', 'gtk-enable-animations=0'];
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'settings.ini'), ['[Settings]', ...lines, setting, ''].join('\n'));
}

/** Gives a function that counts the pixels of a PPM file that are near a colour. */
function counterOf(ppm) {
  const [header] = /^P6\s+\d+ \d+\s+255\s/.exec(ppm.toString('latin1', 0, 32));
  const counts = new Map();
  for (let at = header.length; at < ppm.length; at += 3) {
    const color = (ppm[at] << 16) | (ppm[at + 1] << 8) | ppm[at + 2];
    counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  return (color, tolerance = TOLERANCE) => {
    const wanted = Buffer.from(color.slice(1), 'hex');
    const isNear = ([own]) => distance([own >> 16, (own >> 8) & 255, own & 255], wanted) <= tolerance;
    return [...counts].filter(isNear).reduce((sum, [, count]) => sum + count, 0);
  };
}

/**
 * Starts the shell line `run`, and looks at the screen until `missesIn` has found nothing twice in a row, so that a
 * half-drawn window does not pass. Gives the last misses.
 */
async function watch(desktop, home, { name, run: line, area }, moreEnv, missesIn) {
  const runtime = fs.mkdtempSync(path.join(home, '.run-'));
  const env = {
    ...desktop.env,
    ...moreEnv,
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: runtime,
    GSETTINGS_BACKEND: 'keyfile',
    // Without GVfs and a system bus, no application has a way to the network or to this machine's services.
    GIO_USE_VFS: 'local',
    DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
  };
  await run('xdotool', ['mousemove', '1500', '1000'], { env });
  const options = { env, cwd: home, detached: true, stdio: 'ignore' };
  const session = spawn('dbus-run-session', ['--', 'sh', '-c', `${line} & sleep 120`], options);
  const shot = path.join(runtime, 'shot.ppm');
  let misses;
  try {
    for (let look = 0, held = 0; held < 2 && look < LOOKS; look++) {
      await sleep(700);
      await run('import', ['-window', 'root', ...(area ? ['-crop', area] : []), '-depth', '8', '-strip', shot], {
        env,
      });
      misses = missesIn(counterOf(fs.readFileSync(shot)));
      held = misses.length ? 0 : held + 1;
    }
    if (PICTURES) await run('convert', [shot, path.join(PICTURES, `${name}.png`)]);
  } finally {
    // A panel with a dialog open survives any gentler signal.
    process.kill(-session.pid, 'SIGKILL');
    await sleep(700);
  }
  return misses;
}

/** Gives the bounds of `wanted.atLeast` and `wanted.atMost` that the screen does not come to keep to. */
export function missesOnScreen(desktop, home, wanted, moreEnv = {}) {
  return watch(desktop, home, wanted, moreEnv, (count) => {
    const check = (bounds = {}, holds, word) =>
      Object.entries(bounds)
        .filter(([color, bound]) => !holds(count(color), bound))
        .map(([color, bound]) => `${count(color)} pixels of ${color}, ${word} ${bound}`);
    return [
      ...check(wanted.atLeast, (found, bound) => found >= bound, 'under'),
      ...check(wanted.atMost, (found, bound) => found <= bound, 'over'),
    ];
  });
}

/** `things` maps each thing to its colours. Gives those of which no colour is ever on the screen. */
export function neverOnScreen(desktop, home, scene, things) {
  let unseen = [...things.keys()];
  return watch(desktop, home, scene, {}, (count) => {
    unseen = unseen.filter((thing) => things.get(thing).every((color) => count(color, 1) < FEWEST_PIXELS));
    return unseen;
  });
}
