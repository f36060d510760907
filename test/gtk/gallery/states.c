/* Puts many widgets at once into states that only one could really be in. */
#include "gallery.h"

void hover(GtkWidget *widget) {
#if V == 2
  GTK_BUTTON(widget)->in_button = TRUE;
  gtk_button_enter(GTK_BUTTON(widget));
#else
  gtk_widget_set_state_flags(widget, GTK_STATE_FLAG_PRELIGHT, FALSE);
#endif
}

void press(GtkWidget *widget) {
  hover(widget);
#if V == 2
  gtk_button_pressed(GTK_BUTTON(widget));
#else
  gtk_widget_set_state_flags(widget, GTK_STATE_FLAG_ACTIVE, FALSE);
#endif
}

void focus(GtkWidget *widget) {
#if V == 4
  gtk_widget_set_state_flags(widget, GTK_STATE_FLAG_FOCUSED | GTK_STATE_FLAG_FOCUS_VISIBLE | GTK_STATE_FLAG_FOCUS_WITHIN, FALSE);
  /* A list redraws its rows as it really takes the focus, though its own style may stay the same. */
  gtk_widget_queue_draw(widget);
#else
  gtk_widget_set_can_focus(widget, TRUE);
  GdkEvent *event = gdk_event_new(GDK_FOCUS_CHANGE);
  event->focus_change.in = TRUE;
  event->focus_change.window = g_object_ref(gtk_widget_get_window(widget));
#if V == 3
  gdk_event_set_device(event, gdk_seat_get_keyboard(gdk_display_get_default_seat(gdk_display_get_default())));
  gtk_window_set_focus_visible(GTK_WINDOW(gtk_widget_get_toplevel(widget)), TRUE);
  gtk_widget_set_state_flags(widget, GTK_STATE_FLAG_FOCUSED, FALSE);
#endif
  gtk_widget_send_focus_change(widget, event);
  gdk_event_free(event);
#endif
}

/* An entry gives its selection up when another takes the X selection, so only one scene can have one. */
void select_all(GtkWidget *widget) { gtk_editable_select_region(GTK_EDITABLE(widget), -1, 0); }

void make_default(GtkWidget *widget) {
#if V == 4
  gtk_window_set_default_widget(GTK_WINDOW(gtk_widget_get_root(widget)), widget);
#else
  gtk_widget_set_can_default(widget, TRUE);
  gtk_widget_grab_default(widget);
#endif
}
