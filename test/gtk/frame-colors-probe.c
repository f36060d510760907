/* Prints the colours that a window manager finds in the theme, in GTK 2 or 3: "bg[NORMAL] r g b" and so on.
 * The argument is "xfwm4" or "metacity". */
#include <gtk/gtk.h>
#include <stdio.h>
#include <string.h>

static const char *STATES[] = { "NORMAL", "ACTIVE", "PRELIGHT", "SELECTED", "INSENSITIVE" };

#if GTK_MAJOR_VERSION == 2
static void print_color(GtkWidget *window, gboolean is_xfwm, const char *slot, int state) {
  GdkColor color = (strcmp(slot, "bg") ? window->style->fg : window->style->bg)[state];
  printf("%s[%s] %d %d %d\n", slot, STATES[state], color.red >> 8, color.green >> 8, color.blue >> 8);
}
#else
static void print_color(GtkWidget *window, gboolean is_xfwm, const char *slot, int state) {
  const GtkStateFlags flags[] = { 0, GTK_STATE_FLAG_ACTIVE, GTK_STATE_FLAG_PRELIGHT, GTK_STATE_FLAG_SELECTED, GTK_STATE_FLAG_INSENSITIVE };
  GtkStyleContext *context = is_xfwm ? gtk_widget_get_style_context(window) : gtk_style_context_new();
  GdkRGBA *color;
  if (is_xfwm) gtk_style_context_save(context), gtk_style_context_add_class(context, "gtkstyle-fallback");
  else gtk_style_context_set_path(context, gtk_widget_get_path(window));
  gtk_style_context_get(context, flags[state], strcmp(slot, "bg") ? "color" : "background-color", &color, NULL);
  if (is_xfwm) gtk_style_context_restore(context);
  printf("%s[%s] %.0f %.0f %.0f\n", slot, STATES[state], 255 * color->red, 255 * color->green, 255 * color->blue);
}
#endif

int main(int argc, char **argv) {
  gtk_init(&argc, &argv);
  gboolean is_xfwm = !strcmp(argv[1], "xfwm4");
  GType type = is_xfwm ? GTK_TYPE_WINDOW
                       : g_type_register_static_simple(GTK_TYPE_WINDOW, "MetaFrames", sizeof(GtkWindowClass), NULL, sizeof(GtkWindow), NULL, 0);
  GtkWidget *window = g_object_new(type, "type", GTK_WINDOW_POPUP, NULL);
  if (is_xfwm) gtk_widget_set_name(window, "xfwm");
  gtk_widget_realize(window);
  for (int state = 0; state < 5; state++) print_color(window, is_xfwm, "bg", state), print_color(window, is_xfwm, "fg", state);
  return 0;
}
