/*
 * Types into real widgets with xdotool, in GTK 2 or 3. Each argument is WIDGET:HOLDER:KEY KEY..., and gives one line: the
 * text after those keys. The widget starts with "one two" and the caret at its end.
 *   WIDGET  entry, spin or view, with #NAME if it has one
 *   HOLDER  window, dialog or toolbar, with #NAME if its box has one
 */
#include <gtk/gtk.h>
#include <gdk/gdkx.h>
#include <string.h>

static GtkWidget *named(GtkWidget *widget, const char *description) {
  if (strchr(description, '#')) gtk_widget_set_name(widget, strchr(description, '#') + 1);
  return widget;
}

static GtkWidget *new_field(const char *kind) {
  if (g_str_has_prefix(kind, "view")) {
    GtkWidget *view = gtk_text_view_new();
    gtk_text_buffer_insert_at_cursor(gtk_text_view_get_buffer(GTK_TEXT_VIEW(view)), "one two", -1);
    return view;
  }
  if (!g_str_has_prefix(kind, "spin")) return gtk_entry_new();
  GtkWidget *spin = gtk_spin_button_new_with_range(0, 9, 1);
  gtk_spin_button_set_numeric(GTK_SPIN_BUTTON(spin), FALSE);
  return spin;
}

static GtkWidget *new_window_around(GtkWidget *field, const char *holder) {
  gboolean is_dialog = g_str_has_prefix(holder, "dialog");
  GtkWidget *window = is_dialog ? gtk_dialog_new() : gtk_window_new(GTK_WINDOW_TOPLEVEL);
  GtkWidget *box = named(gtk_vbox_new(FALSE, 0), holder);
  if (g_str_has_prefix(holder, "toolbar")) {
    GtkWidget *toolbar = gtk_toolbar_new(), *item = GTK_WIDGET(gtk_tool_item_new());
    gtk_toolbar_set_show_arrow(GTK_TOOLBAR(toolbar), FALSE);
    gtk_container_add(GTK_CONTAINER(item), field);
    gtk_container_add(GTK_CONTAINER(toolbar), item);
    field = toolbar;
  }
  gtk_container_add(GTK_CONTAINER(box), field);
  gtk_container_add(GTK_CONTAINER(is_dialog ? gtk_dialog_get_content_area(GTK_DIALOG(window)) : window), box);
  return window;
}

static char *text_of(GtkWidget *field) {
  if (GTK_IS_ENTRY(field)) return g_strdup(gtk_entry_get_text(GTK_ENTRY(field)));
  char *text;
  g_object_get(gtk_text_view_get_buffer(GTK_TEXT_VIEW(field)), "text", &text, NULL);
  return text;
}

/* F12 follows the keys, and says that they have all arrived. */
static gboolean stop_at_f12(GtkWidget *window, GdkEventKey *event, gpointer unused) {
  if (event->keyval == gdk_keyval_from_name("F12")) gtk_main_quit();
  return FALSE;
}

static void type_into(const char *kind, const char *holder, const char *keys) {
  GtkWidget *field = named(new_field(kind), kind), *window = new_window_around(field, holder);
  g_signal_connect(window, "key-release-event", G_CALLBACK(stop_at_f12), NULL);
  gtk_widget_show_all(gtk_bin_get_child(GTK_BIN(window)));
  gtk_widget_show_now(window);
  gtk_widget_grab_focus(field);
  // There is no window manager to give it the focus.
  XSetInputFocus(gdk_x11_get_default_xdisplay(), GDK_WINDOW_XID(gtk_widget_get_window(window)), RevertToNone, CurrentTime);
  while (!gtk_window_is_active(GTK_WINDOW(window))) gtk_main_iteration();
  if (GTK_IS_ENTRY(field)) {
    gtk_entry_set_text(GTK_ENTRY(field), "one two");
    gtk_editable_set_position(GTK_EDITABLE(field), -1);
  }
  g_spawn_command_line_async(g_strdup_printf("xdotool key %s F12", keys), NULL);
  gtk_main();
  puts(text_of(field));
  gtk_widget_destroy(window);
}

int main(int count, char **arguments) {
  gtk_init(NULL, NULL);
  for (int index = 1; index < count; index++) {
    char **words = g_strsplit(arguments[index], ":", 3);
    type_into(words[0], words[1], words[2]);
  }
  return 0;
}
