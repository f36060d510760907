/* Asks GTK 3 for a theme's colours without making a widget, as browsers and other toolkits do.
   Usage: colors-probe QUESTION...
   A question is a path of nodes, such as "window.background menu menuitem:hover", or "@name" for a named colour.
   Each answer is a line of JSON, with colours as [red, green, blue, alpha] from 0 to 1. */
#include <gtk/gtk.h>

static const struct { const char *name; GtkStateFlags flag; } STATES[] = {
  { "active", GTK_STATE_FLAG_ACTIVE },     { "backdrop", GTK_STATE_FLAG_BACKDROP }, { "checked", GTK_STATE_FLAG_CHECKED },
  { "disabled", GTK_STATE_FLAG_INSENSITIVE }, { "focus", GTK_STATE_FLAG_FOCUSED },  { "hover", GTK_STATE_FLAG_PRELIGHT },
  { "link", GTK_STATE_FLAG_LINK },         { "selected", GTK_STATE_FLAG_SELECTED }, { "visited", GTK_STATE_FLAG_VISITED },
  { "dir(ltr)", GTK_STATE_FLAG_DIR_LTR },
};

static GtkStyleContext *add_node(GtkStyleContext *parent, const char *node) {
  GtkWidgetPath *path = parent ? gtk_widget_path_copy(gtk_style_context_get_path(parent)) : gtk_widget_path_new();
  int last = gtk_widget_path_append_type(path, G_TYPE_NONE);
  GtkStateFlags state = 0;
  for (char **word = g_regex_split_simple("([.#:][^.#:]+)", node, 0, 0); *word; word++) {
    if (!**word) continue;
    if (**word == '.') gtk_widget_path_iter_add_class(path, last, *word + 1);
    else if (**word == '#') gtk_widget_path_iter_set_name(path, last, *word + 1);
    else if (**word != ':') gtk_widget_path_iter_set_object_name(path, last, *word);
    else for (int i = 0; i < G_N_ELEMENTS(STATES); i++) state |= g_str_equal(*word + 1, STATES[i].name) * STATES[i].flag;
  }
  gtk_widget_path_iter_set_state(path, last, state);
  GtkStyleContext *context = gtk_style_context_new();
  gtk_style_context_set_path(context, path);
  gtk_style_context_set_parent(context, parent);
  gtk_style_context_set_state(context, state);
  return context;
}

static void print(const char *key, GdkRGBA color) {
  g_print("\"%s\":[%.4f,%.4f,%.4f,%.4f]", key, color.red, color.green, color.blue, color.alpha);
}

static void print_mean(const char *key, cairo_surface_t *surface, int left, int top, int width, int height) {
  GdkPixbuf *part = gdk_pixbuf_get_from_surface(surface, left, top, width, height);
  int channels = gdk_pixbuf_get_n_channels(part);
  double sums[3] = { 0 }, weight = 0;
  for (int at = 0; at < width * height; at++) {
    guchar *pixel = gdk_pixbuf_get_pixels(part) + at / width * gdk_pixbuf_get_rowstride(part) + at % width * channels;
    double opacity = channels == 4 ? pixel[3] / 255. : 1;
    for (int i = 0; i < 3; i++) sums[i] += opacity * pixel[i] / 255;
    weight += opacity;
  }
  double total = weight ? weight : 1;
  g_print(",");
  print(key, (GdkRGBA){ sums[0] / total, sums[1] / total, sums[2] / total, weight / width / height });
}

static void paint(GtkStyleContext *context, cairo_t *cr, int width, int height, gboolean framed) {
  if (gtk_style_context_get_parent(context)) paint(gtk_style_context_get_parent(context), cr, width, height, framed);
  gtk_render_background(context, cr, 0, 0, width, height);
  if (framed) gtk_render_frame(context, cr, 0, 0, width, height);
}

static cairo_surface_t *painted(GtkStyleContext *context, int width, int height, gboolean framed) {
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
  paint(context, cairo_create(surface), width, height, framed);
  return surface;
}

static void describe(GtkStyleContext *context) {
  GdkRGBA *color, *fill;
  cairo_pattern_t *pattern;
  cairo_surface_t *image;
  gtk_style_context_get(context, gtk_style_context_get_state(context), "color", &color, "background-color", &fill,
                        "background-image", &pattern, NULL);
  print("color", *color), g_print(","), print("fill", *fill);
  if (pattern && !cairo_pattern_get_surface(pattern, &image)) {
    int width = cairo_image_surface_get_width(image), height = cairo_image_surface_get_height(image);
    print_mean("middle", image, width / 2, height / 2, 1, 1);
    print_mean("left", image, 0, height / 2, 1, 1);
  }
  /* What lies under the text of a real widget. */
  print_mean("drawn", painted(context, 200, 32, TRUE), 40, 10, 120, 12);

  /* Chromium draws without borders and corners. */
  GtkCssProvider *square = gtk_css_provider_new();
  gtk_css_provider_load_from_data(square, "* { border-style: none; border-radius: 0; box-shadow: none }", -1, NULL);
  for (GtkStyleContext *each = context; each; each = gtk_style_context_get_parent(each))
    gtk_style_context_add_provider(each, GTK_STYLE_PROVIDER(square), GTK_STYLE_PROVIDER_PRIORITY_USER);
  print_mean("swatch", painted(context, 24, 24, FALSE), 0, 0, 24, 24);
}

int main(int argc, char **argv) {
  gtk_init(NULL, NULL);
  for (char **question = argv + 1; *question; question++) {
    GtkStyleContext *context = NULL;
    GdkRGBA named = { 0 };
    g_print("{");
    if (**question == '@') {
      gtk_style_context_lookup_color(add_node(NULL, "entry"), *question + 1, &named);
      print("color", named), g_print(","), print("fill", named);
    } else {
      for (char **node = g_strsplit(*question, " ", 0); *node; node++) context = add_node(context, *node);
      describe(context);
    }
    g_print("}\n");
  }
  return 0;
}
