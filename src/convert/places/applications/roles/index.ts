import type { Widget } from '../../../../paint/widget.js';
import type { Nodes, Part } from '../../place.js';
import { desktopIcons, wallpaperView } from './desktops.js';
import { launcher, pager, panel, panelMenuBar, stretchedPanel } from './panels.js';
import { button, clear, entry, framedWindow, frameless, nameText, spacedIcon, text, title, window } from './plain.js';
import { notification, switcher, switcherButton } from './popups.js';
import { caret, floatingBar, iconView, inactiveView, list, renameBox, scroller } from './views.js';
import { frameStates, frameColors } from './window-frames.js';

/** Draws one of an application's widgets on these nodes of GTK 3. */
export type Role = (nodes: Nodes, widget: Widget) => Part[];

export const ROLES = {
  'frame-states': frameStates,
  button,
  caret,
  clear,
  'desktop-icons': desktopIcons,
  entry,
  'floating-bar': floatingBar,
  'frame-colors': frameColors,
  'framed-window': framedWindow,
  frameless,
  'icon-view': iconView,
  'inactive-view': inactiveView,
  launcher,
  list,
  'name-text': nameText,
  notification,
  pager,
  panel,
  'panel-menu-bar': panelMenuBar,
  'rename-box': renameBox,
  scroller,
  'spaced-icon': spacedIcon,
  'stretched-panel': stretchedPanel,
  switcher,
  'switcher-button': switcherButton,
  text,
  title,
  'wallpaper-view': wallpaperView,
  window,
} satisfies Record<string, Role>;

export type RoleName = keyof typeof ROLES;
