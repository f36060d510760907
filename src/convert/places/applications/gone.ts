/** Classes and names for which no CSS is written, as shell globs. */
const GONE = [
  // The program or the widget is gone.
  `Bonobo* Chrom* EShellWindow GnomeDruid* GtkBgbox GtkCustomMenu* Beagle NetkTasklist OsScrollbar OsThumb Sexy* Slab*
   Tomboy* TopMenu XfceHeading computertemp gdm-user-switch* Gdm* GtkModeButton SidebarContent SidebarHandleLeft ToggleSwitch gimmie gnome-panel-main-menu ido-offscreen-scale ManagementPanel OverviewPanel gtk-tooltips openoffice-toplevel swt swt-toolbar-flat
   xchat-inputbox`,
  // It lives, and no longer has a class or an id that picks it out.
  `Brasero ECanvas Fm[A-Z]* Ido[A-Z]* MozContainer Nautilus* nautilus* OOoFixed Shimmer* gtkmm__*`,
  // It takes the look of the panel or the view around it.
  `CPUFreq* dictApplet EelEditableLabel Netstatus* fast-user-switch* indicator-applet* indicator-button*`,
].flatMap((group) => group.split(/\s+/));

const ANY_GONE = new RegExp(`^(?:${GONE.join('|').replaceAll('*', '.*')})$`);

export const isGone = (word: string): boolean => ANY_GONE.test(word);
