/*
 * Shows the widgets that settings are about, in GTK 3 or 4. Then prints a line for each setting named as an argument:
 * its value, and whether GTK has looked at it meanwhile (`read` or `unread`). A setting that GTK lacks is `absent`.
 * The argument `caret` gives the width in pixels of a caret in text of 100 pixels.
 */
#include <gtk/gtk.h>
#include <string.h>

static GHashTable *read_names;
static void (*plain_get)(GObject *, guint, GValue *, GParamSpec *);

static void noting_get(GObject *settings, guint id, GValue *value, GParamSpec *spec) {
  g_hash_table_add(read_names, (gpointer)spec->name);
  plain_get(settings, id, value, spec);
}

static void settle(int rounds) {
  for (; rounds--; g_usleep(10000))
    while (g_main_context_iteration(NULL, FALSE));
}

static void use(const char *xdotool_arguments, int rounds) {
  g_spawn_command_line_sync(g_strconcat("xdotool ", xdotool_arguments, NULL), NULL, NULL, NULL, NULL);
  settle(rounds);
}

#if GTK_MAJOR_VERSION == 3
#define add(parent, child) gtk_container_add(GTK_CONTAINER(parent), GTK_WIDGET(child))

static GtkWidget *new_window(GtkWidget *box) {
  GtkWidget *window = gtk_window_new(GTK_WINDOW_TOPLEVEL), *bar = gtk_menu_bar_new(), *toolbar = gtk_toolbar_new();
  GtkWidget *top = gtk_menu_item_new_with_mnemonic("_File"), *menu = gtk_menu_new();
  GtkWidget *item = gtk_image_menu_item_new_from_stock("gtk-open", NULL);
  gtk_menu_item_set_submenu(GTK_MENU_ITEM(item), gtk_recent_chooser_menu_new());
  gtk_menu_item_set_submenu(GTK_MENU_ITEM(top), menu);
  add(menu, item);
  add(bar, top);
  add(toolbar, gtk_tool_button_new_from_stock("gtk-open"));
  add(box, bar);
  add(box, toolbar);
  add(box, gtk_button_new_from_stock("gtk-ok"));
  add(box, gtk_color_selection_new());
  add(box, gtk_scrolled_window_new(NULL, NULL));
  add(window, box);
  gtk_widget_show_all(window);
  return window;
}
#else
#define add(box, child) gtk_box_append(GTK_BOX(box), child)

static GtkWidget *new_window(GtkWidget *box) {
  GtkWidget *window = gtk_window_new();
  GtkEventController *keys = gtk_shortcut_controller_new();
  GtkShortcut *shortcut = gtk_shortcut_new(gtk_shortcut_trigger_parse_string("<ctrl>q"), gtk_nothing_action_get());
  gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys), shortcut);
  gtk_widget_add_controller(window, keys);
  gtk_window_set_child(GTK_WINDOW(window), box);
  gtk_widget_show(window);
  return window;
}
#endif

/* Waits for a tooltip, types, opens the entry's menu, and walks through the menu bar. */
static void use_widgets(void) {
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0), *entry = gtk_entry_new();
  gtk_widget_set_tooltip_text(entry, "tip");
  add(box, entry);
  add(box, gtk_spin_button_new_with_range(0, 9, 1));
  new_window(box);
  settle(20);
  use("mousemove 10 10 mousemove 12 12", 80);
  use("click 1 key a ctrl+q click 3", 20);
  use("key Escape F10 Down Right Escape Escape Tab", 20);
}

static void print_setting(GObject *settings, const char *name) {
  if (!g_object_class_find_property(G_OBJECT_GET_CLASS(settings), name)) return (void)puts("absent");
  const char *use = g_hash_table_contains(read_names, name) ? "read" : "unread";
  GValue value = G_VALUE_INIT;
  g_value_init(&value, G_TYPE_STRING);
  g_object_get_property(settings, name, &value);
  printf("%s %s\n", use, g_value_get_string(&value));
}

static void print_caret(void) {
  GtkWidget *entry = gtk_entry_new();
  GtkStyleContext *context = gtk_widget_get_style_context(entry);
  PangoLayout *layout = gtk_widget_create_pango_layout(entry, "");
  pango_layout_set_font_description(layout, pango_font_description_from_string("DejaVu Sans 100px"));
  cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
  cairo_t *cr = cairo_create(surface);
#if GTK_MAJOR_VERSION == 3
  gtk_render_insertion_cursor(context, cr, 100, 0, layout, 0, PANGO_DIRECTION_LTR);
#else
  GtkSnapshot *snapshot = gtk_snapshot_new();
  gtk_snapshot_render_insertion_cursor(snapshot, context, 100, 0, layout, 0, PANGO_DIRECTION_LTR);
  gsk_render_node_draw(gtk_snapshot_free_to_node(snapshot), cr);
#endif
  double x, y, width, height;
  cairo_recording_surface_ink_extents(surface, &x, &y, &width, &height);
  printf("%.0f\n", width);
}

int main(int count, char **arguments) {
  read_names = g_hash_table_new(g_str_hash, g_str_equal);
  GObjectClass *class = g_type_class_ref(GTK_TYPE_SETTINGS);
  plain_get = class->get_property;
  class->get_property = noting_get;
#if GTK_MAJOR_VERSION == 3
  gtk_init(NULL, NULL);
#else
  gtk_init();
#endif
  use_widgets();
  for (int index = 1; index < count; index++) {
    if (!strcmp(arguments[index], "caret")) print_caret();
    else print_setting(G_OBJECT(gtk_settings_get_default()), arguments[index]);
  }
  return 0;
}
