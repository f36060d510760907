// Small themes that between them use each of the engines' styles. test/gtk/engines.test.ts holds them against real GTK.

/** No two are alike, so a painter that reads the wrong one draws something else. */
const COLORS = `
  bg[NORMAL] = "#c8ccd0"  bg[PRELIGHT] = "#d8dce4"  bg[ACTIVE] = "#a8acb4"  bg[SELECTED] = "#3868a8"  bg[INSENSITIVE] = "#d0ccc8"
  fg[NORMAL] = "#202428"  fg[PRELIGHT] = "#102040"  fg[ACTIVE] = "#402010"  fg[SELECTED] = "#f0f4ff"  fg[INSENSITIVE] = "#787c80"
  base[NORMAL] = "#fbfaf6"  base[PRELIGHT] = "#f0f8e8"  base[ACTIVE] = "#8898b0"  base[SELECTED] = "#287890"  base[INSENSITIVE] = "#e4e0dc"
  text[NORMAL] = "#181c20"  text[PRELIGHT] = "#103020"  text[ACTIVE] = "#301030"  text[SELECTED] = "#fff8e0"  text[INSENSITIVE] = "#888070"`;

export const theme = (thickness: number, engine = '', options = '') => `style "default" {${COLORS}
  xthickness = ${thickness}  ythickness = ${thickness}
  GtkScale::trough-side-details = 1
  engine "${engine}" { ${options} }
}
class "GtkWidget" style "default"
`;

const GRADIENT = 'fill_style = gradient  shade_start = 1.1  shade_end = 0.9';

export const VARIANTS = {
  'stock, thin': theme(1),
  'stock, thick': theme(3),
  cleanice: theme(2, 'cleanice'),
  'clearlooks, classic': theme(3, 'clearlooks', 'menubarstyle = 1  contrast = 1.1'),
  'clearlooks, classic and coloured': theme(2, 'clearlooks', 'colorize_scrollbar = TRUE  radius = 0.0'),
  'clearlooks, glossy': theme(3, 'clearlooks', 'style = GLOSSY  toolbarstyle = 1  reliefstyle = 1  radius = 4.0'),
  'clearlooks, gummy': theme(
    3,
    'clearlooks',
    'style = GUMMY  toolbarstyle = 1  reliefstyle = 1  colorize_scrollbar = TRUE  focus_color = "#c05020"',
  ),
  'clearlooks, gummy and green': theme(2, 'clearlooks', 'style = GUMMY  scrollbar_color = "#70b050"'),
  'clearlooks, inverted': theme(3, 'clearlooks', 'style = INVERTED  menubarstyle = 2'),
  'murrine, plain': theme(2, 'murrine'),
  'murrine, flat': theme(
    3,
    'murrine',
    `gradient_shades = { 1.0, 1.0, 1.0, 1.0 }  reliefstyle = 0  roundness = 0  listviewheaderstyle = 2  menuitemstyle = 0
    progressbarstyle = 0  focusstyle = 1  cellstyle = 0  colorize_scrollbar = FALSE  separatorstyle = 3  menustyle = 0`,
  ),
  'murrine, styles 1': theme(
    3,
    'murrine',
    `glazestyle = 1  reliefstyle = 1  roundness = 3  arrowstyle = 1  expanderstyle = 1  comboboxstyle = 1  handlestyle = 1
    spinbuttonstyle = 1  scrollbarstyle = 1  sliderstyle = 1  stepperstyle = 1  menubarstyle = 1  menubaritemstyle = 1
    toolbarstyle = 1  separatorstyle = 1  listviewstyle = 1  textstyle = 1  lightborderstyle = 1
    glow_shade = 1.2  glowstyle = 1  trough_shades = { 0.9, 1.1 }  border_shades = { 1.15, 0.85 }`,
  ),
  'murrine, styles 2': theme(
    3,
    'murrine',
    `glazestyle = 2  reliefstyle = 3  arrowstyle = 2  expanderstyle = 2  handlestyle = 2  scrollbarstyle = 4
    sliderstyle = 2  stepperstyle = 2  menubarstyle = 2  menuitemstyle = 2  menustyle = 2  listviewheaderstyle = 2
    progressbarstyle = 2  listviewstyle = 2  lightborderstyle = 2  glow_shade = 1.2  glowstyle = 3  contrast = 1.2
    default_button_color = "#d0a040"`,
  ),
  'murrine, own colours': theme(
    3,
    'murrine',
    `gradient_colors = { "#e0e4d0", "#d0d4c0", "#c4c8b4", "#b8bca8" }  border_colors = { "#806050", "#504030" }
    reliefstyle = 5  shadow_shades = { 0.8, 1.2 }  roundness = 4  focusstyle = 3  menubarstyle = 3  menustyle = 3`,
  ),
  'murrine, styles 4': theme(
    3,
    'murrine',
    `glazestyle = 4  reliefstyle = 4  listviewheaderstyle = 0  scrollbarstyle = 6  lightborderstyle = 3  contrast = 0.7
    glow_shade = 1.15  glowstyle = 4  trough_border_shades = { 0.9, 1.1 }`,
  ),
  'murrine, glaze 3': theme(
    2,
    'murrine',
    'glazestyle = 3  scrollbarstyle = 3  sliderstyle = 3  glow_shade = 1.1  glowstyle = 2',
  ),
  'murrine, glaze 5': theme(2, 'murrine', 'glazestyle = 5  stepperstyle = 3  glow_shade = 1.1  glowstyle = 5'),
  'aurora, circled arrows': theme(2, 'aurora'),
  'aurora, square': theme(3, 'aurora', 'menubarstyle = 2  curvature = 0  old_arrowstyle = FALSE  contrast = 1.3'),
  'crux-engine': theme(2, 'crux-engine'),
  'equinox, matte': theme(2, 'equinox', 'scrollbarstyle = 0  toolbarstyle = 0  separatorstyle = 0  contrast = 1.3'),
  'equinox, glassy': theme(
    3,
    'equinox',
    `buttonstyle = 1  checkradiostyle = 1  listviewheaderstyle = 1  menuitemstyle = 1  progressbarstyle = 1  scrollbarstyle = 3
    menubarborders = 3  menubaritemstyle = 2  toolbarstyle = 3  separatorstyle = 2  textstyle = 1  curvature = 3`,
  ),
  glide: theme(2, 'glide'),
  hcengine: theme(3, 'hcengine', 'edge_thickness = 3'),
  industrial: theme(2, 'industrial', 'contrast = 1.2'),
  mist: theme(1, 'mist'),
  redmond95: theme(2, 'redmond95'),
  'smooth, plain': theme(2, 'smooth'),
  'smooth, cold': theme(
    2,
    'smooth',
    `fill { style = shaded  quadratic = TRUE  hdirection = fdiagonal  shade1 = 1.15  shade2 = 0.85 }  line { style = cold }
    tabs { highlight = TRUE  active_tab { style = round } }  grip { style = mac_buds_out }  trough { xpadding = 2 }
    check { style = cross }  option { style = diamond }  arrow { style = dirty  solid = TRUE }`,
  ),
  'smooth, redmond': theme(
    2,
    'smooth',
    `edge { line { style = redmond } }  line { style = flat }  real_sliders = TRUE  tab_style = triangle
    button { embeddable = TRUE  default { style = win32 } }  grip { style = slashes  count = 2 }
    check { style = fast  motif = FALSE }  arrow { style = xfce  etched = TRUE }`,
  ),
  'smooth, padded': theme(
    2,
    'smooth',
    `line { style = bevel  thickness = 3 }  arrow { style = slick  tail = 2  xpadding = 1  ypadding = 2 }
    stepper { xpadding = 1  ypadding = 2 }  progress { xpadding = 2  ypadding = 1 }  trough { xpadding = 1  ypadding = 2 }
    check { style = sloppy  xpadding = 1  ypadding = 2 }  option { style = block  motif = FALSE }
    grip { style = autodots_out  spacing = 3 }  button { default { style = triangle } }`,
  ),
  'smooth, barred': theme(
    2,
    'smooth',
    `line { style = soft }  grip { style = bars_out }  option { style = circle  motif = FALSE }  check { style = plus }
    button { default { style = gtk } }  real_sliders = TRUE  arrow { style = wonderland }`,
  ),
  'smooth, lined': theme(
    1,
    'smooth',
    `line { style = iced }  grip { style = lines_in  ypadding = 1 }  check { style = circle }  option { style = clean }
    button { show_triangle = FALSE }  arrow { style = thinice }  trough { show_value = TRUE }`,
  ),
  'smooth, dotted': theme(
    3,
    'smooth',
    'line { style = wonderland }  grip { style = smalldots_out  count = 4 }  arrow { style = icegradient }',
  ),
  'thinice, slashes': theme(1, 'thinice'),
  'thinice, dots': theme(
    1,
    'thinice',
    'rect_scrollbar = TRUE  mark_type1 = INVDOT  mark_type2 = ARROW  paned_dots = SOME',
  ),
  'xfce, plain': theme(2, 'xfce'),
  'xfce, thin': theme(1, 'xfce', `grip_style = none  boxfill { ${GRADIENT}  orientation = southern_diagonal }`),
  'xfce, diagonal': theme(2, 'xfce', `boxfill { ${GRADIENT}  orientation = northern_diagonal }`),
  'xfce, smooth': theme(2, 'xfce', `smooth_edge = true  grip_style = slide  boxfill { ${GRADIENT} }`),
};
