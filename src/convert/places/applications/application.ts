import type { ValueType } from '../../../gtk/value-types.js';
import type * as ROLES from './roles/index.js';

interface Located {
  /** GTK 2's classes from the window down, with dots between them. A widget's name follows its class after a `#`. */
  path: string;
  /** The nodes and states that it never has, as a list of selectors. They get no rules. */
  lacks?: string;
}

/** It is drawn as its GTK class is anywhere else. */
export interface OrdinaryWidget extends Located {
  /** A list of selectors for one of its ancestors today. One that ends in ` >` is for its parent. */
  within: string;
  /** Its id today, where that tells it from the others there. */
  id?: string;
  /** A button that can become a suggested action, as a task's does when its window wants attention. */
  canBeSuggested?: boolean;
}

/** The application draws it in a way of its own. */
export interface SpecialWidget extends Located {
  /** A list of selectors for its own node today, with the classes that plain rules select, such as `.background`. */
  selector: string;
  role?: keyof typeof ROLES;
  /** For a window that holds more than is listed: a selector for it, within which any widget can be restyled. */
  around?: string;
  /** The style properties that it still has, as CSS properties of the class `owner`. */
  properties?: { owner: string; types: Readonly<Record<string, ValueType>> };
}

export type ApplicationWidget = OrdinaryWidget | SpecialWidget;

/** What a file manager lacks: in its list of files, in its side pane, and in all of its window. */
export const CELL_MARKS = 'check, radio';
export const HEADER_AND_MARKS = `header, ${CELL_MARKS}`;
export const FORM_WIDGETS = `${CELL_MARKS}, checkbutton, radiobutton, spinbutton, calendar`;

/** A task list's button is never disabled, and never a destructive action. */
export const TASK_BUTTON = { canBeSuggested: true, lacks: ':disabled, .destructive-action' };

/** A living application: its widgets as GTK 2 saw them, each paired with its selectors in GTK 3. */
export interface Application {
  /** The title of its section in the stylesheet. */
  name: string;
  /** The parent of each of its own classes. */
  classes: Readonly<Record<string, string>>;
  /** Plain words in its paths that themes use for it alone. A name with a dash or a capital counts as one anyway. */
  ownNames?: readonly string[];
  /** The names that its own stylesheet colours. That outranks a theme, but not the user's stylesheet. */
  coloredNames?: readonly string[];
  /** The classes and names that can hold more than is listed. A pattern for all that is in one gets a report. */
  partlyListed?: readonly string[];
  widgets: readonly ApplicationWidget[];
  /** The folder of a theme from which it alone read a gtkrc, and now reads a gtk.css. */
  themeFolder?: string;
}
