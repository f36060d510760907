/* A small sheet with real words, for the pictures in the docs. */
#include <stdlib.h>
#include "gallery.h"

#define SAYING(words, widget) (text = words, widget)

/* A row for each line of `captions`, and a cell for each part between `|`. The widgets are named cell0, cell1 and so on. */
static void add_cells(const char *captions, gboolean scrollbars) {
  enum { CELL = 96, CAPTION = 14, FACE = 24 };
  int count = 0;
  for (char **row = g_strsplit(captions, "\n", -1); *row; row++, next_row())
    for (char **caption = g_strsplit(*row, "|", -1); *caption; caption++) {
      GtkWidget *cell = gtk_fixed_new();
      GtkWidget *widget = scrollbars ? scrollbar(GTK_ORIENTATION_HORIZONTAL) : gtk_button_new();
      gtk_widget_set_can_focus(widget, FALSE);
      named(g_strdup_printf("cell%d", count++), widget);
      gtk_fixed_put(GTK_FIXED(cell), gtk_label_new(*caption), 0, 0);
      gtk_fixed_put(GTK_FIXED(cell), sized(scrollbars ? W : CELL, scrollbars ? -1 : FACE, widget), 0, CAPTION);
      crop("cell", scrollbars ? W : CELL, CAPTION + FACE, 0, 0, cell);
    }
}

void add_showcase(void) {
  const char *captions = getenv("SHOWCASE_CAPTIONS");
  if (captions) return add_cells(captions, getenv("SHOWCASE_SCROLLBARS") != NULL);
  crop("title", 2 * W, 20, 0, 0, gtk_label_new(V == 2 ? "GTK 2: the gtkrc" : V == 3 ? "GTK 3: converted" : "GTK 4: converted"));
  next_row();
  scene("menubar", SAYING("File", menubar(TRUE)));
  scene("toolbar", SAYING("Open", toolbar(hover)));
  next_row();
  scene("button", SAYING("Cancel", button()));
  scene("default", SAYING("Save", later(make_default, button())));
  next_row();
  scene("check", SAYING("Wrap lines", with("active", check())));
  scene("radio", SAYING("Portrait", radio(TRUE)));
  next_row();
  scene("entry", entry("notes.txt"));
  scene("combo", SAYING("Sans", combo(FALSE)));
  next_row();
  crop("scale", W, -1, 0, 0, scale(GTK_ORIENTATION_HORIZONTAL));
  crop("scrollbar", W, -1, 0, 0, scrollbar(GTK_ORIENTATION_HORIZONTAL));
  next_row();
  GtkWidget *bar = progress(GTK_ORIENTATION_HORIZONTAL);
  g_object_set(bar, "fraction", 0.6, NULL);
#if V == 2
  GtkWidget *page = holding(gtk_alignment_new(0.5, 0.5, 0, 0), sized(240, -1, bar));
#else
  g_object_set(bar, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *page = holding(box(), sized(240, -1, bar));
#endif
  crop("notebook", 2 * W + 14, 84, 0, 0, notebook(GTK_POS_TOP, "Main", "Fonts", page));
}
