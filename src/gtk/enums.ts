/** One of GTK's enumerations. A member's number is its index; its C name is the prefix and the nick in capitals. */
export interface Enumeration {
  prefix: string;
  nicks: readonly string[];
}

const enumeration = (prefix: string, nicks: string): Enumeration => ({ prefix, nicks: nicks.split(/\s+/) });

export const ARROW_PLACEMENT = enumeration('GTK_ARROWS_', 'both start end');
export const CTREE_EXPANSION_TYPE = enumeration(
  'GTK_CTREE_EXPANSION_',
  'expand expand-recursive collapse collapse-recursive toggle toggle-recursive',
);
export const CORNER_TYPE = enumeration('GTK_CORNER_', 'top-left bottom-left top-right bottom-right');
export const DELETE_TYPE = enumeration(
  'GTK_DELETE_',
  'chars word-ends words display-lines display-line-ends paragraph-ends paragraphs whitespace',
);
export const DIRECTION_TYPE = enumeration('GTK_DIR_', 'tab-forward tab-backward up down left right');
export const IM_PREEDIT_STYLE = enumeration('GTK_IM_PREEDIT_', 'nothing callback none');
export const IM_STATUS_STYLE = enumeration('GTK_IM_STATUS_', 'nothing callback none');
export const ICON_SIZE = enumeration('GTK_ICON_SIZE_', 'invalid menu small-toolbar large-toolbar button dnd dialog');
export const MENU_DIRECTION_TYPE = enumeration('GTK_MENU_DIR_', 'parent child next prev');
export const MOVEMENT_STEP = enumeration(
  'GTK_MOVEMENT_',
  `logical-positions visual-positions words display-lines display-line-ends paragraphs paragraph-ends
    pages buffer-ends horizontal-pages`,
);
export const NOTEBOOK_TAB = enumeration('GTK_NOTEBOOK_TAB_', 'first last');
export const RELIEF_STYLE = enumeration('GTK_RELIEF_', 'normal half none');
export const SCROLL_STEP = enumeration(
  'GTK_SCROLL_',
  'steps pages ends horizontal-steps horizontal-pages horizontal-ends',
);
export const SCROLL_TYPE = enumeration(
  'GTK_SCROLL_',
  `none jump step-backward step-forward page-backward page-forward step-up step-down page-up page-down
    step-left step-right page-left page-right start end`,
);
export const SHADOW_TYPE = enumeration('GTK_SHADOW_', 'none in out etched-in etched-out');
export const TOOLBAR_SPACE_STYLE = enumeration('GTK_TOOLBAR_SPACE_', 'empty line');
export const TOOLBAR_STYLE = enumeration('GTK_TOOLBAR_', 'icons text both both-horiz');
export const WIDGET_HELP_TYPE = enumeration('GTK_WIDGET_HELP_', 'tooltip whats-this');
