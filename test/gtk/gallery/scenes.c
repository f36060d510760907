/* What the sheet shows. */
#include "gallery.h"

#define LYING GTK_ORIENTATION_HORIZONTAL
#define UPRIGHT GTK_ORIENTATION_VERTICAL

/* GTK 2 squeezes a button into too low a container, and later versions let it stick out. The sheet for GTK 1.2 has no room to spare. */
static int holder_height = H + 12;
static void holder(const char *name, GtkWidget *widget) { crop(name, W, holder_height, W, holder_height, widget); }

static GtkWidget *toggled(void) { return with("active", gtk_toggle_button_new_with_label(text)); }

static void add_buttons(void) {
  scene("button", button());
  scene("button-hover", later(hover, button()));
  scene("button-pressed", later(press, button()));
  scene("button-disabled", disabled(button()));
  scene("button-focus", later(focus, button()));
  scene("button-default", later(make_default, button()));
  scene("button-flat", flat_button());
  scene("button-flat-hover", later(hover, flat_button()));
  scene("toggle-on", toggled());
  scene("toggle-on-hover", later(hover, toggled()));
  scene("toggle-on-disabled", disabled(toggled()));
  scene("check-off", check());
  scene("check-on", with("active", check()));
  scene("check-hover", later(hover, check()));
  scene("check-disabled", disabled(with("active", check())));
  scene("check-mixed", with("inconsistent", check()));
  scene("check-rtl", right_to_left(with("active", check())));
  scene("radio-off", radio(FALSE));
  scene("radio-on", radio(TRUE));
  scene("radio-disabled", disabled(radio(TRUE)));
}

static void add_text(void) {
  scene("label", label());
  scene("label-disabled", disabled(label()));
  scene("entry", entry(text));
  scene("entry-disabled", disabled(entry(text)));
  scene("entry-focus", later(focus, entry(text)));
  scene("entry-selection", later(select_all, entry(g_strconcat(text, text, text, NULL))));
  scene("text-view", text_view());
  crop("spin", W, -1, W, H, spin());
  crop("spin-disabled", W, -1, W, H, disabled(spin()));
  crop("spin-rtl", W, -1, W, H, right_to_left(spin()));
  scene("combo", combo(FALSE));
  scene("combo-disabled", disabled(combo(FALSE)));
  scene("combo-rtl", right_to_left(combo(FALSE)));
  crop("combo-entry", W, -1, W, H, combo(TRUE));
}

static void add_lists_and_bars(void) {
  crop("list-row", W, H, W, 26, list(FALSE, FALSE));
  crop("list-row-selected", W, H, W, 26, list(FALSE, TRUE));
  crop("list-row-focus", W, H, W, 26, later(focus, list(FALSE, TRUE)));
  crop("list-header", W, H, W, 20, list(TRUE, FALSE));
  crop("tree", W, H, W, 26, tree());
  scene("menubar", menubar(FALSE));
  scene("menubar-open", menubar(TRUE));
  holder("toolbar", toolbar(NULL));
  holder("toolbar-hover", toolbar(hover));
  scene("statusbar", gtk_statusbar_new());
}

static void add_containers(void) {
  scene("window", box());
  scene("frame", holding(gtk_frame_new(NULL), holding(box(), label())));
  scene("scrolled", scrolled());
  scene("expander", expander(FALSE));
  scene("expander-open", expander(TRUE));
  crop("grip", W, H, 10, H, grip());
  scene("named-button", named("accent", button()));
  scene("button-in-named-box", named("sidebar", holding(box(), button())));
  scene("label-in-named-box", named("sidebar", holding(box(), label())));
  holder("button-in-frame", holding(gtk_frame_new(NULL), button()));
  scene("paned-lying", paned(UPRIGHT));
}

/* These keep their own thickness, so that the theme's sizes show. */
static void add_ranges(void) {
  crop("scrollbar", W, -1, W, 20, scrollbar(LYING));
  crop("scale", W, -1, W, 20, scale(LYING));
  crop("scale-disabled", W, -1, W, 20, disabled(scale(LYING)));
  crop("separator", W, -1, W, 4, separator(LYING));
  crop("progress", 200, -1, 200, 20, progress(LYING));
  next_row();
  crop("scrollbar-upright", -1, 100, 20, 100, scrollbar(UPRIGHT));
  crop("scale-upright", -1, 100, 20, 100, scale(UPRIGHT));
  crop("separator-upright", -1, 100, 4, 100, separator(UPRIGHT));
  crop("progress-upright", -1, 100, 22, 100, progress(UPRIGHT));
  crop("paned-upright", H, 100, H, 100, paned(LYING));
}

static void page(const char *name, GtkWidget *widget) { crop(name, W, 80, W, 80, widget); }

static void add_notebooks(void) {
  page("tab-current", notebook(GTK_POS_TOP, text, " ", box()));
  page("tab-other", notebook(GTK_POS_TOP, " ", text, box()));
  page("tabs-bottom", notebook(GTK_POS_BOTTOM, text, " ", box()));
  page("tabs-left", notebook(GTK_POS_LEFT, text, " ", box()));
  page("tabs-right", notebook(GTK_POS_RIGHT, text, " ", box()));
  page("button-in-notebook", notebook(GTK_POS_TOP, " ", " ", holding(box(), button())));
  page("label-in-notebook", notebook(GTK_POS_TOP, " ", " ", holding(box(), label())));
  page("check-in-notebook", notebook(GTK_POS_TOP, " ", " ", holding(box(), disabled(check()))));
  page("tabs-rtl", right_to_left(notebook(GTK_POS_TOP, text, " ", box())));
  page("frame-titled", holding(gtk_frame_new(text), box()));
}

void add_scenes(void) {
  report("window-corner", 0, 0, 6, 6);
  add_buttons();
  add_text();
  add_lists_and_bars();
  add_containers();
  add_ranges();
  add_notebooks();
#if V > 1
  crop("tree-of-text", W, H, W, 21, tree_of_text());
#endif
}

/* With those in which GTK 1.2 goes its own way. */
void add_gtk1_scenes(void) {
  holder_height = H;
  add_scenes();
  scene("list-box-row", list_box(FALSE));
  scene("list-box-row-selected", list_box(TRUE));
  scene("check-off-disabled", disabled(check()));
  scene("check-on-hover", later(hover, with("active", check())));
  scene("radio-hover", later(hover, radio(FALSE)));
  crop("scrollbar-disabled", W, -1, W, 20, disabled(scrollbar(LYING)));
}
