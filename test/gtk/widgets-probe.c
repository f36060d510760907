/* Draws an interface in GTK 3 or 4, saves its picture, and lists where each widget with an id lies. A widget whose name
   is a number gets those state flags, since an interface cannot say that a row is selected or a button dragged over.
   Usage: widgets-probe INTERFACE.ui PICTURE.png [rtl] */
#include <gtk/gtk.h>
#include <stdlib.h>

static gboolean count_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer frames) {
  ++*(int *)frames;
  return G_SOURCE_CONTINUE;
}

static void wait_for_frames(GtkWidget *widget) {
  static int frames;
  frames = 0;
  guint tick = gtk_widget_add_tick_callback(widget, count_frame, &frames, NULL);
  while (frames < 5) g_main_context_iteration(NULL, TRUE);
  gtk_widget_remove_tick_callback(widget, tick);
}

#if GTK_MAJOR_VERSION == 3
static void start(void) { gtk_init(NULL, NULL); }

static void show(GtkWidget *window) { gtk_widget_show_all(window); }

static void list(GtkWidget *widget, GtkWidget *window) {
  int x, y;
  if (!gtk_widget_translate_coordinates(widget, window, 0, 0, &x, &y)) return;
  printf("%s %d %d %d %d\n", gtk_buildable_get_name(GTK_BUILDABLE(widget)), x, y,
         gtk_widget_get_allocated_width(widget), gtk_widget_get_allocated_height(widget));
}

static gboolean save(GtkWidget *window, const char *file) {
  GdkWindow *shown = gtk_widget_get_window(window);
  GdkPixbuf *picture = gdk_pixbuf_get_from_window(shown, 0, 0, gdk_window_get_width(shown), gdk_window_get_height(shown));
  return gdk_pixbuf_save(picture, file, "png", NULL, NULL);
}
#else
static GdkPaintable *paintable;

static void start(void) { gtk_init(); }

static void show(GtkWidget *window) {
  paintable = gtk_widget_paintable_new(window);
  gtk_window_present(GTK_WINDOW(window));
}

static void list(GtkWidget *widget, GtkWidget *window) {
  graphene_rect_t box;
  if (!gtk_widget_compute_bounds(widget, window, &box)) return;
  printf("%s %.0f %.0f %.0f %.0f\n", gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), box.origin.x, box.origin.y,
         box.size.width, box.size.height);
}

static gboolean save(GtkWidget *window, const char *file) {
  GtkSnapshot *snapshot = gtk_snapshot_new();
  graphene_rect_t whole = GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(window), gtk_widget_get_height(window));
  gdk_paintable_snapshot(paintable, snapshot, whole.size.width, whole.size.height);
  GskRenderer *renderer = gtk_native_get_renderer(GTK_NATIVE(window));
  return gdk_texture_save_to_png(gsk_renderer_render_texture(renderer, gtk_snapshot_free_to_node(snapshot), &whole), file);
}
#endif

int main(int argc, char **argv) {
  start();
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
  if (argc > 3) gtk_widget_set_default_direction(GTK_TEXT_DIR_RTL);
  GtkBuilder *builder = gtk_builder_new_from_file(argv[1]);
  GtkWidget *window = GTK_WIDGET(gtk_builder_get_object(builder, "window"));
  show(window);
  wait_for_frames(window);

  /* With no window manager, the window counts as one in the background. */
  gtk_window_set_focus(GTK_WINDOW(window), NULL);
  gtk_widget_unset_state_flags(window, GTK_STATE_FLAG_BACKDROP);
  GSList *objects = gtk_builder_get_objects(builder);
  for (GSList *each = objects; each; each = each->next)
    if (GTK_IS_WIDGET(each->data)) gtk_widget_set_state_flags(each->data, atoi(gtk_widget_get_name(each->data)), FALSE);
  wait_for_frames(window);

  for (GSList *each = objects; each; each = each->next)
    if (GTK_IS_WIDGET(each->data)) list(each->data, window);
  return save(window, argv[2]) ? 0 : 1;
}
