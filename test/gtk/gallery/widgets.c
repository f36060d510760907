/* Hides how the three versions of GTK build each widget. */
#include "gallery.h"

#if V == 2
#define ORIENTED(kind, orientation, ...) \
  (orientation == GTK_ORIENTATION_HORIZONTAL ? gtk_h##kind##_new(__VA_ARGS__) : gtk_v##kind##_new(__VA_ARGS__))
#else
#define ORIENTED(kind, orientation, ...) gtk_##kind##_new(orientation, ##__VA_ARGS__)
#endif

GtkWidget *sized(int width, int height, GtkWidget *w) { return gtk_widget_set_size_request(w, width, height), w; }
GtkWidget *named(const char *name, GtkWidget *w) { return gtk_widget_set_name(w, name), w; }
GtkWidget *with(const char *property, GtkWidget *w) { return g_object_set(w, property, TRUE, NULL), w; }
GtkWidget *disabled(GtkWidget *w) { return gtk_widget_set_sensitive(w, FALSE), w; }

static void turn(GtkWidget *w, gpointer unused) { right_to_left(w); }

GtkWidget *right_to_left(GtkWidget *w) {
  gtk_widget_set_direction(w, GTK_TEXT_DIR_RTL);
#if V == 4
  for (GtkWidget *child = gtk_widget_get_first_child(w); child; child = gtk_widget_get_next_sibling(child)) turn(child, NULL);
#else
  if (GTK_IS_CONTAINER(w)) gtk_container_forall(GTK_CONTAINER(w), turn, NULL);
#endif
  return w;
}

GtkWidget *holding(GtkWidget *parent, GtkWidget *child) {
#if V == 4
  if (GTK_IS_BOX(parent)) gtk_box_append(GTK_BOX(parent), with("hexpand", child));
  else g_object_set(parent, "child", child, NULL);
#else
  if (GTK_IS_BOX(parent)) gtk_box_pack_start(GTK_BOX(parent), child, TRUE, TRUE, 0);
  else gtk_container_add(GTK_CONTAINER(parent), child);
#endif
  gtk_widget_set_can_focus(child, FALSE);
  return parent;
}

GtkWidget *box(void) {
#if V == 2
  return gtk_hbox_new(FALSE, 0);
#else
  return gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
#endif
}

GtkWidget *label(void) { return gtk_label_new(text); }
GtkWidget *button(void) { return gtk_button_new_with_label(text); }
GtkWidget *check(void) { return gtk_check_button_new_with_label(text); }

GtkWidget *flat_button(void) {
#if V == 4
  return g_object_new(GTK_TYPE_BUTTON, "label", text, "has-frame", FALSE, NULL);
#else
  return g_object_new(GTK_TYPE_BUTTON, "label", text, "relief", GTK_RELIEF_NONE, NULL);
#endif
}

GtkWidget *radio(gboolean on) {
#if V == 4
  GtkWidget *w = check();
  gtk_check_button_set_group(GTK_CHECK_BUTTON(w), GTK_CHECK_BUTTON(g_object_ref_sink(check())));
#else
  GtkWidget *w = gtk_radio_button_new_with_label_from_widget(GTK_RADIO_BUTTON(g_object_ref_sink(gtk_radio_button_new(NULL))), text);
#endif
  return on ? with("active", w) : w;
}

static GtkWidget *narrow(GtkWidget *w) {
  g_object_set(w, "width-chars", 2, NULL);
#if V > 2
  g_object_set(w, "max-width-chars", 2, NULL);
#endif
  return w;
}

GtkWidget *entry(const char *content) { return narrow(g_object_new(GTK_TYPE_ENTRY, "text", content, NULL)); }

static GtkAdjustment *half_way(double page) { return GTK_ADJUSTMENT(gtk_adjustment_new((100 - page) / 2, 0, 100, 1, 10, page)); }

static gboolean show_text(GtkWidget *w) { return g_object_set(w, "text", text, NULL), TRUE; }

GtkWidget *spin(void) {
  GtkWidget *w = narrow(gtk_spin_button_new(half_way(0), 1, 0));
  g_signal_connect(w, "output", G_CALLBACK(show_text), NULL);
  show_text(w);
  return w;
}

GtkWidget *combo(gboolean with_entry) {
#if V == 2
  /* Themes and engines know the kind with an entry by this class, which GTK 2.24's successor does not have. */
  GtkWidget *w = with_entry ? gtk_combo_box_entry_new_text() : gtk_combo_box_text_new();
  gtk_list_store_insert_with_values(GTK_LIST_STORE(gtk_combo_box_get_model(GTK_COMBO_BOX(w))), NULL, 0, 0, text, -1);
#else
  GtkWidget *w = with_entry ? gtk_combo_box_text_new_with_entry() : gtk_combo_box_text_new();
  gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(w), text);
#endif
  gtk_combo_box_set_active(GTK_COMBO_BOX(w), 0);
#if V == 4
  if (with_entry) narrow(gtk_combo_box_get_child(GTK_COMBO_BOX(w)));
#else
  if (with_entry) gtk_widget_set_can_focus(narrow(gtk_bin_get_child(GTK_BIN(w))), FALSE);
#endif
  return w;
}

GtkWidget *text_view(void) {
  GtkWidget *w = gtk_text_view_new();
  gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(w)), text, -1);
  return w;
}

GtkWidget *scrollbar(GtkOrientation orientation) { return ORIENTED(scrollbar, orientation, half_way(50)); }
GtkWidget *separator(GtkOrientation orientation) { return ORIENTED(separator, orientation); }

GtkWidget *scale(GtkOrientation orientation) {
  GtkWidget *w = ORIENTED(scale, orientation, half_way(0));
  gtk_scale_set_draw_value(GTK_SCALE(w), FALSE);
  return w;
}

GtkWidget *progress(GtkOrientation orientation) {
  GtkWidget *w = g_object_new(GTK_TYPE_PROGRESS_BAR, "fraction", 0.7, NULL);
#if V == 2
  if (orientation == GTK_ORIENTATION_VERTICAL) gtk_progress_bar_set_orientation(GTK_PROGRESS_BAR(w), GTK_PROGRESS_TOP_TO_BOTTOM);
#else
  gtk_orientable_set_orientation(GTK_ORIENTABLE(w), orientation);
#endif
  return w;
}

GtkWidget *paned(GtkOrientation orientation) {
  GtkWidget *w = ORIENTED(paned, orientation);
#if V == 4
  g_object_set(w, "start-child", box(), "end-child", box(), NULL);
#else
  holding(holding(w, box()), box());
#endif
  gtk_paned_set_position(GTK_PANED(w), 10);
  return w;
}

GtkWidget *scrolled(void) {
#if V == 4
  GtkWidget *w = with("has-frame", gtk_scrolled_window_new());
#else
  GtkWidget *w = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "shadow-type", GTK_SHADOW_IN, NULL);
#endif
#if V > 2
  gtk_scrolled_window_set_overlay_scrolling(GTK_SCROLLED_WINDOW(w), FALSE);
#endif
  gtk_scrolled_window_set_policy(GTK_SCROLLED_WINDOW(w), GTK_POLICY_NEVER, GTK_POLICY_NEVER);
  return holding(w, text_view());
}

GtkWidget *expander(gboolean open) { return g_object_new(GTK_TYPE_EXPANDER, "label", text, "expanded", open, NULL); }

GtkWidget *grip(void) {
#if V == 2
  return holding(gtk_handle_box_new(), box());
#else
  GtkWidget *w = box();
  gtk_style_context_add_class(gtk_widget_get_style_context(w), "grip");
  gtk_widget_set_halign(w, GTK_ALIGN_START);
  return holding(box(), w);
#endif
}

static GtkWidget *view_of(gpointer model, gboolean header) {
  GtkWidget *view = gtk_tree_view_new_with_model(model);
  GtkCellRenderer *renderer = gtk_cell_renderer_text_new();
  gtk_cell_renderer_set_fixed_size(renderer, 40, 26);
  gtk_tree_view_insert_column_with_attributes(GTK_TREE_VIEW(view), 0, text, renderer, "text", 0, NULL);
  gtk_tree_view_set_headers_visible(GTK_TREE_VIEW(view), header);
  return view;
}

GtkWidget *list(gboolean header, gboolean selected) {
  GtkListStore *store = gtk_list_store_new(1, G_TYPE_STRING);
  GtkWidget *view = view_of(store, header);
  GtkTreeIter row;
  if (!header) gtk_list_store_insert_with_values(store, &row, 0, 0, text, -1);
  if (selected) gtk_tree_selection_select_iter(gtk_tree_view_get_selection(GTK_TREE_VIEW(view)), &row);
  return view;
}

/* One row that can be opened, with a check box. */
GtkWidget *tree(void) {
  GtkTreeStore *store = gtk_tree_store_new(1, G_TYPE_STRING);
  GtkWidget *view = view_of(store, FALSE);
  GtkTreeIter row;
  gtk_tree_store_insert_with_values(store, &row, NULL, 0, 0, text, -1);
  gtk_tree_store_insert_with_values(store, NULL, &row, 0, 0, text, -1);
  gtk_tree_view_insert_column_with_attributes(GTK_TREE_VIEW(view), 1, "", g_object_new(GTK_TYPE_CELL_RENDERER_TOGGLE, "active", TRUE, NULL), NULL);
  return view;
}

/* The same, with a row as high as its text. */
GtkWidget *tree_of_text(void) {
  GtkWidget *view = tree();
  GtkCellLayout *column = GTK_CELL_LAYOUT(gtk_tree_view_get_column(GTK_TREE_VIEW(view), 0));
  gtk_cell_renderer_set_fixed_size(gtk_cell_layout_get_cells(column)->data, 40, -1);
  return view;
}

GtkWidget *list_box(gboolean selected) {
#if V == 2
  return NULL;
#else
  GtkWidget *w = gtk_list_box_new(), *row = sized(W, H, holding(gtk_list_box_row_new(), label()));
  gtk_widget_set_can_focus(row, FALSE);
  gtk_list_box_insert(GTK_LIST_BOX(w), row, 0);
  if (selected) gtk_list_box_select_row(GTK_LIST_BOX(w), GTK_LIST_BOX_ROW(row));
  return w;
#endif
}

GtkWidget *notebook(GtkPositionType side, const char *first_tab, const char *second_tab, GtkWidget *page) {
  GtkWidget *w = g_object_new(GTK_TYPE_NOTEBOOK, "tab-pos", side, NULL);
  gtk_notebook_append_page(GTK_NOTEBOOK(w), page, sized(40, 20, gtk_label_new(first_tab)));
  gtk_notebook_append_page(GTK_NOTEBOOK(w), box(), sized(40, 20, gtk_label_new(second_tab)));
  return w;
}

/* `action`, if there is one, is done to the button. */
GtkWidget *toolbar(void (*action)(GtkWidget *)) {
#if V == 4
  GtkWidget *bar = box(), *item = flat_button();
  gtk_widget_add_css_class(bar, "toolbar");
  gtk_box_append(GTK_BOX(bar), item);
#else
  GtkWidget *bar = g_object_new(GTK_TYPE_TOOLBAR, "toolbar-style", GTK_TOOLBAR_TEXT, "show-arrow", FALSE, NULL);
  GtkToolItem *tool = gtk_tool_button_new(NULL, text);
  GtkWidget *item = gtk_bin_get_child(GTK_BIN(tool));
  gtk_toolbar_insert(GTK_TOOLBAR(bar), tool, 0);
#endif
  gtk_widget_set_can_focus(sized(60, -1, item), FALSE);
  if (action) later(action, item);
  return bar;
}
