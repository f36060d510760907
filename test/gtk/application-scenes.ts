// For each application, a shell line that brings its widgets on the screen, and the ends of the paths that it cannot show.

const start = (command: string, windowClass = command.split(' ')[0]) =>
  `${command} & xdotool search --sync --onlyvisible --class ${windowClass} sleep 2 windowfocus sleep 1;`;

/** Goes through xdotool's commands again and again, and stays at each for long enough to be seen. */
const cycle = (...steps: string[]) => `while :; do ${steps.map((step) => `xdotool ${step}; sleep 2;`).join(' ')} done`;

function xfconf(channel: string, values: Record<string, string | number | boolean | number[]>) {
  const typed = (value) => `-t ${{ number: 'int', boolean: 'bool', string: 'string' }[typeof value]} -s '${value}'`;
  const line = ([name, value]) =>
    `xfconf-query -c ${channel} -p /${name} -n ${Array.isArray(value) ? '-a' : ''} ${[value].flat().map(typed).join(' ')};`;
  return Object.entries(values).map(line).join(' ');
}

/** Starts one panel along the top, 40 pixels high. */
export const xfcePanel = (plugins: string[], more = {}) =>
  xfconf('xfce4-panel', {
    configver: 2,
    panels: [1],
    'panels/panel-1/position': 'p=6;x=0;y=0',
    'panels/panel-1/position-locked': true,
    'panels/panel-1/length': 100,
    'panels/panel-1/size': 40,
    'panels/panel-1/plugin-ids': plugins.map((_, index) => index + 1),
    ...Object.fromEntries(plugins.map((plugin, index) => [`plugins/plugin-${index + 1}`, plugin])),
    ...more,
  }) + start('xfce4-panel --sm-client-disable');

const PLUGINS = 'launcher showdesktop directorymenu applicationsmenu clock actions pager pager tasklist'.split(' ');
const SESSION = {
  'sessions/Failsafe/Count': 1,
  'startup/ssh-agent/enabled': false,
  'startup/gpg-agent/enabled': false,
};

export const SCENES = {
  "GTK's file chooser": { run: `${start('mousepad')} xdotool key ctrl+o` },
  "Xfce's panel": {
    run: `${xfcePanel(PLUGINS, { 'plugins/plugin-8/miniature-view': false })} mousepad &
      ${cycle('mousemove 20 20', 'mousemove 60 20', 'mousemove 100 20')}`,
    // These belong to plugins that are not installed, and to another program's tray icon.
    unseen: ['GtkProgressBar', 'GtkEntry', '#xfce-panel-button', 'GtkFrame.XfceHVBox.GtkButton'],
  },
  'Whisker Menu': {
    run: `${xfcePanel(['whiskermenu'])} xfce4-popup-whiskermenu`,
    unseen: ['GtkHBox.GtkButton', 'GtkVScrollbar'],
  },
  "Xfce's desktop": { run: 'xfdesktop --sm-client-disable' },
  "Xfwm's window frames and switcher": { run: `${start('mousepad')} ${start('thunar')} xdotool keydown alt key Tab` },
  "Xfce's notifications": {
    run: `xfconf-query -c xfce4-notifyd -p /initial-opacity -n -t double -s 1; /usr/lib/*/xfce4/notifyd/xfce4-notifyd &
      sleep 2; notify-send -t 60000 -h int:value:40 Volume; notify-send -t 60000 -A Undo Saved 'Twelve files'`,
  },
  "Xfce's logout dialog": {
    run: `${xfconf('xfce4-session', SESSION)} ${xfconf('xsettings', { 'Net/ThemeName': 'Converted' })}
      xfce4-session & while sleep 3; do xfce4-session-logout; done`,
  },
  Thunar: {
    run: `${xfconf('thunar', { 'last-location-bar': 'ThunarLocationButtons' })}
      ${start('thunar')} xdotool key ctrl+t; ${cycle('key ctrl+1', 'key ctrl+e ctrl+2', 'key ctrl+l', 'key Escape ctrl+b')}`,
    unseen: ['GtkVScrollbar'],
  },
  Mousepad: { run: `${start('mousepad gtkrc .themes/Converted/index.theme')} xdotool key ctrl+f` },
  "Xfce's terminal": { run: 'xfce4-terminal -e cat --tab -e cat' },
  "MATE's panel": {
    run: `${start('mate-panel')} mousepad`,
    unseen: ['GtkTable.GtkButton', '#PanelApplet', '#PanelApplet.GtkButton'],
  },
  Caja: {
    run: `${start('caja --no-desktop --geometry 800x300 .')} ${cycle('key ctrl+2', 'key ctrl+l', 'key Escape ctrl+1')}`,
    unseen: ['CajaSidePane', 'GtkHBox.GtkButton', '#caja-extra-view-widget'],
  },
  Pluma: { run: `${start('pluma gtkrc')} xdotool key F9`, unseen: ['PlumaStatusbar'] },
  Nemo: { run: `${start('nemo .')} ${cycle('key ctrl+2', 'key ctrl+l', 'key Escape ctrl+1')}` },
  Geany: {
    run: `${start('geany gtkrc')} xdotool key ctrl+f`,
    // Geany colours these itself, above any theme.
    unseen: ['#geany-search-entry-no-match'],
  },
  // Debian 12 builds it for GTK 2, where this tries the paths. Later builds try the selectors.
  LXPanel: {
    run: `mkdir -p .config/lxpanel/default/panels; printf 'Global {\\nedge=top\\n}\\n' >.config/lxpanel/default/panels/panel;
      printf 'Plugin {\\ntype=%s\\nexpand=1\\n}\\n' pager taskbar dclock >>.config/lxpanel/default/panels/panel;
      GTK2_RC_FILES=gtkrc lxpanel & sleep 2; mousepad`,
    unseen: ['#tclock'],
  },
};
