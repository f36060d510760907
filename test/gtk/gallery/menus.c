/* A menu bar, and one open menu with each kind of item. */
#include <string.h>
#include "gallery.h"
#if V == 4
#include <gdk/x11/gdkx.h>
#endif

enum { PLAIN, LIT, DISABLED, CHECK, RADIO, SUBMENU, ITEMS };
static const char *NAMES[] = {"menu-item", "menu-item-hover", "menu-item-disabled", "menu-check", "menu-radio", "menu-submenu"};
static GtkWidget *items[ITEMS];
/* GTK 2 and 3 add the room for the marks themselves. */
enum { ITEM_W = V == 1 || V == 4 ? W + 12 : W };

#if V == 4
static void light(GtkWidget *item) { gtk_widget_set_state_flags(item, GTK_STATE_FLAG_PRELIGHT | GTK_STATE_FLAG_SELECTED, FALSE); }

GtkWidget *menubar(gboolean lit) {
  GMenu *model = g_menu_new();
  g_menu_append_submenu(model, text, G_MENU_MODEL(g_menu_new()));
  GtkWidget *bar = gtk_popover_menu_bar_new_from_model(G_MENU_MODEL(model));
  sized(60, -1, gtk_widget_get_first_child(bar));
  if (lit) later(light, gtk_widget_get_first_child(bar));
  return bar;
}

static void find_items(GtkWidget *w, int *found) {
  if (!strcmp(G_OBJECT_TYPE_NAME(w), "GtkModelButton")) items[(*found)++] = w;
  else for (GtkWidget *c = gtk_widget_get_first_child(w); c; c = gtk_widget_get_next_sibling(c)) find_items(c, found);
}

GtkWidget *open_menu(GtkWidget *sheet) {
  static const GActionEntry ACTIONS[] = {{"plain"}, {"check", NULL, NULL, "true"}, {"radio", NULL, "s", "'on'"}};
  static const char *TARGETS[] = {"menu.plain", "menu.plain", "menu.none", "menu.check", "menu.radio::on"};
  GSimpleActionGroup *group = g_simple_action_group_new();
  GMenu *model = g_menu_new();
  int found = 0;
  g_action_map_add_action_entries(G_ACTION_MAP(group), ACTIONS, G_N_ELEMENTS(ACTIONS), NULL);
  gtk_widget_insert_action_group(sheet, "menu", G_ACTION_GROUP(group));
  for (int i = 0; i < SUBMENU; i++) g_menu_append(model, text, TARGETS[i]);
  g_menu_append_submenu(model, text, G_MENU_MODEL(g_menu_new()));
  GtkWidget *menu = gtk_popover_menu_new_from_model_full(G_MENU_MODEL(model), GTK_POPOVER_MENU_NESTED), *anchor = box();
  gtk_fixed_put(GTK_FIXED(sheet), sized(W + 80, 4, anchor), 8, WINDOW_H - 6);
  XDestroyImage(settle());
  g_object_set(menu, "autohide", FALSE, "has-arrow", FALSE, "can-focus", FALSE, NULL);
  gtk_widget_set_parent(menu, anchor);
  find_items(menu, &found);
  for (int i = 0; i < ITEMS; i++) sized(ITEM_W, H, items[i]);
  gtk_popover_popup(GTK_POPOVER(menu));
  XDestroyImage(settle());
  gtk_widget_unset_state_flags(items[PLAIN], GTK_STATE_FLAG_SELECTED);
  light(items[LIT]);
  return menu;
}

/* Gives the item's width. */
static int locate(GtkWidget *item, int *x, int *y) {
  GtkNative *native = gtk_widget_get_native(item);
  graphene_rect_t bounds;
  double dx, dy;
  Window child;
  (void)!gtk_widget_compute_bounds(item, GTK_WIDGET(native), &bounds);
  gtk_native_get_surface_transform(native, &dx, &dy);
  XTranslateCoordinates(x_display(), gdk_x11_surface_get_xid(gtk_native_get_surface(native)), DefaultRootWindow(x_display()),
                        bounds.origin.x + dx, bounds.origin.y + dy, x, y, &child);
  return bounds.size.width;
}
#else
static void light(GtkWidget *item) { gtk_menu_item_select(GTK_MENU_ITEM(item)); }

GtkWidget *menubar(gboolean lit) {
  GtkWidget *item = sized(60, -1, gtk_menu_item_new_with_label(text));
  return holding(gtk_menu_bar_new(), lit ? later(light, item) : item);
}

#if V == 1
static void below_window(GtkMenu *menu, int *x, int *y, gpointer data) { *x = 8, *y = WINDOW_H + 8; }
#else
static void below_window(GtkMenu *menu, int *x, int *y, gboolean *push, gpointer data) { *x = 8, *y = WINDOW_H + 8, *push = FALSE; }
#endif

static GtkWidget *marked(GtkWidget *item) { return gtk_check_menu_item_set_active(GTK_CHECK_MENU_ITEM(item), TRUE), item; }

GtkWidget *open_menu(GtkWidget *sheet) {
  GtkWidget *menu = gtk_menu_new();
  for (int i = 0; i < ITEMS; i++) {
    items[i] = i == CHECK   ? marked(gtk_check_menu_item_new_with_label(text))
               : i == RADIO ? marked(gtk_radio_menu_item_new_with_label(NULL, text))
                            : gtk_menu_item_new_with_label(text);
    gtk_menu_shell_append(GTK_MENU_SHELL(menu), sized(ITEM_W, H, items[i]));
  }
  disabled(items[DISABLED]);
  gtk_menu_item_set_submenu(GTK_MENU_ITEM(items[SUBMENU]), gtk_menu_new());
  gtk_widget_show_all(menu);
  gtk_menu_popup(GTK_MENU(menu), NULL, NULL, below_window, NULL, 0, GDK_CURRENT_TIME);
  gtk_menu_shell_select_item(GTK_MENU_SHELL(menu), items[LIT]);
  return menu;
}

static int locate(GtkWidget *item, int *x, int *y) {
#if V == 1
  gdk_window_get_origin(item->window, x, y);
  return item->allocation.width;
#else
  GtkAllocation at;
  gtk_widget_get_allocation(item, &at);
  gdk_window_get_origin(gtk_widget_get_window(item), x, y);
  *x += at.x, *y += at.y;
  return at.width;
#endif
}
#endif

/* An item is wider than a scene, so the one with an arrow is seen from its far end. */
void report_menu(void) {
  for (int i = 0, x, y; i < ITEMS; i++) {
    int width = locate(items[i], &x, &y);
    report(NAMES[i], i == SUBMENU ? x + width - W : x, y, W, H);
  }
}
