/*
 * Asks GTK 3 or 4 what it made of the current theme. Prints one line for each argument:
 *   setting:NAME          the value of a setting
 *   font:NAME             the font of a label of that name
 *   color:NAME            the colour of a label inside a box of that name
 *   keys:NAME:KEY KEY...  the text of an entry of that name, which held "one two", after those keys (GTK 3)
 */
#include <gtk/gtk.h>
#include <string.h>

#if GTK_MAJOR_VERSION == 3
#define new_window() gtk_window_new(GTK_WINDOW_TOPLEVEL)
#define gtk_window_set_child(parent, child) gtk_container_add(GTK_CONTAINER(parent), child)
#define gtk_box_append(parent, child) gtk_container_add(GTK_CONTAINER(parent), child)
#define gtk_widget_show gtk_widget_show_all
#else
#define new_window() gtk_window_new()
#endif

static void settle(void) {
  for (int round = 0; round < 5; round++, g_usleep(10000))
    while (g_main_context_iteration(NULL, FALSE));
}

static GtkWidget *shown(GtkWidget *widget, const char *name, const char *box_name) {
  GtkWidget *window = new_window(), *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  if (name) gtk_widget_set_name(widget, name);
  if (box_name) gtk_widget_set_name(box, box_name);
  gtk_box_append(GTK_BOX(box), widget);
  gtk_window_set_child(GTK_WINDOW(window), box);
  gtk_widget_show(window);
  settle();
  return widget;
}

static void print_setting(const char *name) {
  GObject *settings = G_OBJECT(gtk_settings_get_default());
  GValue value = G_VALUE_INIT;
  g_value_init(&value, G_TYPE_STRING);
  g_object_get_property(settings, name, &value);
  puts(g_strescape(g_value_get_string(&value), NULL));
}

static void print_font(const char *name) {
  PangoContext *context = gtk_widget_get_pango_context(shown(gtk_label_new("text"), name, NULL));
  PangoFontDescription *font = pango_context_get_font_description(context);
  double size = pango_font_description_get_size(font) / (double)PANGO_SCALE;
  printf("%s|%.0fpx|%d|%d|%d\n", pango_font_description_get_family(font),
         pango_font_description_get_size_is_absolute(font) ? size : size * 96 / 72,
         pango_font_description_get_weight(font), pango_font_description_get_style(font),
         pango_font_description_get_stretch(font));
}

static void print_color(const char *box_name) {
  GtkStyleContext *context = gtk_widget_get_style_context(shown(gtk_label_new("text"), NULL, box_name));
  GdkRGBA color;
#if GTK_MAJOR_VERSION == 3
  gtk_style_context_get_color(context, gtk_style_context_get_state(context), &color);
#else
  gtk_style_context_get_color(context, &color);
#endif
  puts(gdk_rgba_to_string(&color));
}

#if GTK_MAJOR_VERSION == 3
static void print_after_keys(const char *name, const char *keys) {
  GtkWidget *entry = shown(gtk_entry_new(), name, NULL);
  gtk_entry_set_text(GTK_ENTRY(entry), "one two");
  gtk_editable_set_position(GTK_EDITABLE(entry), -1);
  for (char **key = g_strsplit(keys, " ", 0); *key; key++) {
    guint keyval;
    GdkModifierType modifiers;
    gtk_accelerator_parse(*key, &keyval, &modifiers);
    gtk_bindings_activate(G_OBJECT(entry), keyval, modifiers);
    settle();
  }
  puts(gtk_entry_get_text(GTK_ENTRY(entry)));
}
#endif

int main(int count, char **arguments) {
#if GTK_MAJOR_VERSION == 3
  gtk_init(NULL, NULL);
#else
  gtk_init();
#endif
  for (int index = 1; index < count; index++) {
    char **words = g_strsplit(arguments[index], ":", 2);
    if (!strcmp(words[0], "setting")) print_setting(words[1]);
    if (!strcmp(words[0], "font")) print_font(words[1]);
    if (!strcmp(words[0], "color")) print_color(words[1]);
#if GTK_MAJOR_VERSION == 3
    if (!strcmp(words[0], "keys")) {
      char **rest = g_strsplit(words[1], ":", 2);
      print_after_keys(rest[0], rest[1]);
    }
#endif
  }
  return 0;
}
