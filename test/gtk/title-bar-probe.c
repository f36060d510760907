/* One window, for GTK 3 and 4: title-bar-probe NAME framed|own|busy COLOUR. A framed one leaves its title bar to the
 * window manager, and a busy one has widgets in its own. Each line on standard input becomes the title. */
#include <gtk/gtk.h>
#include <stdio.h>
#include <string.h>

#define GTK4 (GTK_MAJOR_VERSION == 4)

static GtkWidget *window, *bar;

static gboolean read_title(GIOChannel *channel, GIOCondition condition, gpointer data) {
  char *line;
  if (g_io_channel_read_line(channel, &line, NULL, NULL, NULL) != G_IO_STATUS_NORMAL) exit(0);
  gtk_window_set_title(GTK_WINDOW(window), g_strchomp(line));
#if !GTK4
  if (bar) gtk_header_bar_set_title(GTK_HEADER_BAR(bar), line);
#endif
  return TRUE;
}

static void pack(GtkWidget *widget, const char *class) {
  if (class) gtk_style_context_add_class(gtk_widget_get_style_context(widget), class);
  gtk_header_bar_pack_start(GTK_HEADER_BAR(bar), widget);
}

int main(int count, char **arguments) {
  const char *css = g_strdup_printf("#content { background: %s; }", arguments[3]);
  g_set_prgname(arguments[1]);
#if GTK4
  gtk_init();
  window = gtk_window_new();
#else
  gtk_init(NULL, NULL);
  window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
#endif
  if (strcmp(arguments[2], "framed")) gtk_window_set_titlebar(GTK_WINDOW(window), bar = gtk_header_bar_new());
  if (!strcmp(arguments[2], "busy")) {
    pack(gtk_button_new_with_label("Open"), NULL);
    pack(gtk_button_new_with_label("Flat"), "flat");
  }

  GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  GtkCssProvider *provider = gtk_css_provider_new();
  gtk_widget_set_name(content, "content");
  gtk_widget_set_size_request(content, 560, 30);
  gtk_style_context_add_provider(gtk_widget_get_style_context(content), GTK_STYLE_PROVIDER(provider), 900);
  gtk_window_set_title(GTK_WINDOW(window), arguments[1]);
#if GTK4
  gtk_css_provider_load_from_data(provider, css, -1);
  gtk_window_set_child(GTK_WINDOW(window), content);
  gtk_window_present(GTK_WINDOW(window));
#else
  gtk_css_provider_load_from_data(provider, css, -1, NULL);
  if (bar) g_object_set(bar, "show-close-button", TRUE, "has-subtitle", FALSE, "title", arguments[1], NULL);
  gtk_container_add(GTK_CONTAINER(window), content);
  gtk_widget_show_all(window);
#endif
  g_io_add_watch(g_io_channel_unix_new(0), G_IO_IN | G_IO_HUP, read_title, NULL);
  for (;;) g_main_context_iteration(NULL, TRUE);
}
