/* A small sheet with real words, for the picture in the README. */
#include "gallery.h"

#define SAYING(words, widget) (text = words, widget)

void add_showcase(void) {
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
