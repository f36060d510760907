/* The same widgets, built in GTK 2, 3 and 4, and with ../gallery-gtk1 in GTK 1.2. */
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <gtk/gtk.h>
#define V GTK_MAJOR_VERSION
#if V == 1
#include "../gallery-gtk1/compat.h"
#endif

enum { SHEET_W = 1160, WINDOW_H = 620, SHEET_H = 840, W = 128, H = 32 };

/* What labels say: a space in the first photograph, solid blocks in the second. */
extern const char *text;

/* sheet.c */
void start_sheet(GtkWidget *fixed);
void report(const char *name, int x, int y, int width, int height);
/* A size of -1 is the widget's own. Only the top left `seen_width` by `seen_height` pixels are compared. */
void crop(const char *name, int width, int height, int seen_width, int seen_height, GtkWidget *widget);
void scene(const char *name, GtkWidget *widget);
void next_row(void);
/* Runs `action` once the window is on the screen, and gives back the widget. */
GtkWidget *later(void (*action)(GtkWidget *), GtkWidget *widget);
void run_later_actions(void);
/* Runs the main loop until the screen stands still. */
XImage *settle(void);
Display *x_display(void);

/* widgets.c */
GtkWidget *box(void), *label(void), *button(void), *flat_button(void), *check(void), *radio(gboolean on);
GtkWidget *entry(const char *content), *spin(void), *combo(gboolean with_entry), *text_view(void);
GtkWidget *scrollbar(GtkOrientation), *scale(GtkOrientation), *separator(GtkOrientation), *progress(GtkOrientation);
GtkWidget *paned(GtkOrientation), *scrolled(void), *expander(gboolean open), *grip(void);
GtkWidget *list(gboolean header, gboolean selected), *tree(void), *tree_of_text(void), *list_box(gboolean selected);
GtkWidget *toolbar(void (*action)(GtkWidget *));
GtkWidget *notebook(GtkPositionType side, const char *first_tab, const char *second_tab, GtkWidget *page);
GtkWidget *holding(GtkWidget *parent, GtkWidget *child), *sized(int width, int height, GtkWidget *widget);
GtkWidget *named(const char *name, GtkWidget *widget), *with(const char *property, GtkWidget *widget);
GtkWidget *disabled(GtkWidget *widget), *right_to_left(GtkWidget *widget);

/* states.c */
void hover(GtkWidget *), press(GtkWidget *), focus(GtkWidget *), select_all(GtkWidget *), make_default(GtkWidget *);

/* menus.c */
GtkWidget *menubar(gboolean lit);
GtkWidget *open_menu(GtkWidget *sheet);
void report_menu(void);

/* scenes.c */
void add_scenes(void), add_gtk1_scenes(void);

/* showcase.c */
void add_showcase(void);
