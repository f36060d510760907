// The roles. Each draws one of an application's widgets on some nodes of GTK 3.
export { desktopIcons, wallpaperView } from './desktops.js';
export { launcher, pager, panel, panelMenuBar, stretchedPanel } from './panels.js';
export { button, clear, entry, framedWindow, frameless, nameText, spacedIcon, text, title, window } from './plain.js';
export { notification, switcher, switcherButton } from './popups.js';
export { caret, floatingBar, iconView, inactiveView, list, renameBox, scroller } from './views.js';
export { frameColors, frameStates } from './window-frames.js';
