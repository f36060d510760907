import type { ValueType } from '../../../gtk/value-types.js';
import type { RoleName } from './roles/index.js';

interface Located {
  /** GTK 2's classes from the window down, with dots between them. A widget's name follows its class after a `#`. */
  path: string;
}

/** It is drawn as its GTK class is anywhere else. */
export interface OrdinaryWidget extends Located {
  /** A list of selectors for one of its ancestors today. One that ends in ` >` is for its parent. */
  within: string;
  /** Its id today, where that tells it from the others there. */
  id?: string;
}

/** The application draws it in a way of its own. */
export interface SpecialWidget extends Located {
  /** A list of selectors for its own node today, with the classes that plain rules select, such as `.background`. */
  selector: string;
  role?: RoleName;
  /** The style properties that it still has, as CSS properties of the class `owner`. */
  properties?: { owner: string; types: Readonly<Record<string, ValueType>> };
}

export type ApplicationWidget = OrdinaryWidget | SpecialWidget;

/** A living application: its widgets as GTK 2 saw them, each paired with its selectors in GTK 3. */
export interface Application {
  /** The title of its section in the stylesheet. */
  name: string;
  /** The parent of each of its own classes. */
  classes: Readonly<Record<string, string>>;
  /** Plain words in its paths that themes use for it alone. A name with a dash or a capital counts as one anyway. */
  ownNames?: readonly string[];
  widgets: readonly ApplicationWidget[];
  /** The folder of a theme from which it alone read a gtkrc, and now reads a gtk.css. */
  themeFolder?: string;
}
