import { LIMITS } from '../../core/limits.js';
import { widgetClasses } from '../../gtk/classes.js';
import type { Dialect } from '../../gtk/states.js';
import type { Application } from '../places/applications/application.js';
import { isGone } from '../places/applications/gone.js';
import { ownClassesOf, ownNamesOf } from '../places/applications/paths.js';
import { PLACES } from '../places/index.js';
import { ownNameOf } from '../places/place.js';
import { ANY_CONTAINER, CONTAINERS, type Container } from './containers.js';
import type { Ancestor, Scope } from './scope.js';
import { type Pattern, Vocabulary, type Word, fits, isGlob, wordsOf } from './words.js';

/** What a pattern asks for, in terms that CSS has. */
export interface PatternReading {
  subject:
    | 'gtk' // Only GTK's classes: `*<GtkFrame>*<GtkEntry>`
    | 'names' // Words that become CSS ids: `*.sidebar.*`
    | 'applications' // Widgets of an application that we know: `*Xfce*Panel*`
    | 'gone' // A program or a widget that no longer exists: `*Bonobo*`
    | 'unknown' // Any other class: `*GimpToolbox*`
    | 'surplus'; // It comes after `LIMITS.pathPatterns` others
  /** The word that belongs to an application, is gone, or is unknown. */
  word?: string;
  /** The applications that have all its words. Empty for `gtk`, which can match in any. */
  applications: Application[];
  names: string[];
  /** A name has a `*` beside it, so the pattern matches more names than CSS can select. */
  hasGlob: boolean;
  /** The ancestors and the name that it asks for. A word with a `*` beside it can give several. */
  scopes: Scope[];
  /** It asks for all that is inside this container of an application, and only some of that is known. */
  contentsOf?: string;
  /** It asks for more than `LIMITS.ancestors`, and so has no scopes. */
  isTooDeep?: boolean;
}

/** The reading of a pattern for which nothing is written. */
export const leftOut = (subject: PatternReading['subject'], word?: string): PatternReading => ({
  subject,
  word,
  applications: [],
  names: [],
  hasGlob: false,
  scopes: [],
});

/** `*Box*` stands for several containers, and each further such word would multiply the scopes. */
const MOST_ALTERNATIVES = 6;

const isCapitalised = ({ text }: Word): boolean => /^[A-Z]/.test(text);

const isWhole = ({ isClass, text }: Word): boolean => isClass || CONTAINERS.some(({ type }) => type.endsWith(text));

/** The ancestors that one word can stand for. */
function ancestorsFor(word: Word, isName: boolean, isFirst: boolean): Ancestor[] {
  const direct = word.after === '.';
  if (isName) return [{ name: word.text, isWindow: isFirst && !word.before, direct }];
  if (word.after === '' || fits(word, ANY_CONTAINER)) return [];
  const toAncestor = (container: Container): Ancestor => ({ container, isWindow: container.isWindow, direct });
  return CONTAINERS.filter(({ type }) => fits(word, type)).map(toAncestor);
}

/** Nothing if the pattern has too many ancestors. */
function scopesOf(words: readonly Word[], names: readonly Word[]): Scope[] | undefined {
  let chains: Ancestor[][] = [[]];
  for (const word of words) {
    const choices = ancestorsFor(word, names.includes(word), word === words[0]);
    const longer = chains.flatMap((chain) =>
      choices.filter((choice) => !choice.isWindow || !chain.length).map((choice) => [...chain, choice]),
    );
    const most = chains.length > 1 ? MOST_ALTERNATIVES : undefined;
    if (longer.length) chains = longer.slice(0, most);
    if (chains.every((chain) => chain.length > LIMITS.ancestors)) return undefined;
  }
  return chains.flatMap((ancestors): Scope[] => {
    const { name, isWindow } = ancestors.at(-1) ?? {};
    return name === undefined
      ? [{ ancestors }]
      : [{ ancestors }, { ancestors: ancestors.slice(0, -1), name, isWindow }];
  });
}

/** The words of one application. */
class ApplicationWords {
  private readonly classes: Vocabulary;
  private readonly names: Vocabulary;
  /** Names that no other program would choose, such as `whiskermenu-window`. A plugin's `clock-12` counts as `clock`. */
  private readonly distinctNames: Set<string>;

  constructor(readonly application: Application) {
    const names = ownNamesOf(application);
    this.classes = new Vocabulary(ownClassesOf(application));
    this.names = new Vocabulary(names);
    const distinct = names.filter((name) => /[-A-Z]/.test(name) || application.ownNames?.includes(name));
    this.distinctNames = new Set(distinct.map((name) => name.replace(/-\d+$/, '')));
  }

  has(word: Word, takesNames: boolean): boolean {
    return this.classes.has(word) || (takesNames && this.names.has(word));
  }

  /** Whether a `widget` pattern with this word means the application, and not any widget of that name. */
  owns(word: Word): boolean {
    if (isCapitalised(word) && this.classes.has(word)) return true;
    return this.distinctNames.has(word.text) && this.names.has(word);
  }
}

/** Sorts the patterns of one dialect by what they speak of. */
export class PatternReader {
  private readonly classes: Vocabulary;
  /** Those that GTK gives its own widgets. */
  private readonly names: Vocabulary;
  private readonly applications: ApplicationWords[];

  constructor(
    private readonly dialect: Dialect,
    applications: readonly Application[],
  ) {
    this.applications = applications.map((application) => new ApplicationWords(application));
    this.classes = new Vocabulary([...widgetClasses(dialect), 'GtkObject', 'GInitiallyUnowned', 'GObject']);
    this.names = new Vocabulary(PLACES.flatMap((place) => ownNameOf(place, dialect) ?? []));
  }

  read(pattern: Pattern): PatternReading {
    const takesNames = pattern.kind === 'widget';
    const words = wordsOf(pattern, this.dialect);
    const others = words.filter((word) => !this.classes.has(word) && !(takesNames && this.names.has(word)));
    if (!others.length) {
      const scopes = pattern.kind === 'class' ? [] : scopesOf(words, []);
      // With no scope of its own, a deep pattern can still match within a place or an application.
      return { ...leftOut('gtk'), scopes: scopes ?? [], isTooDeep: !scopes };
    }

    const candidates = this.applications.filter((own) => others.every((word) => own.has(word, takesNames)));
    const applications = candidates.map(({ application }) => application);
    const owned = others.find((word) => !takesNames || this.applications.some((own) => own.owns(word)));
    if (owned && applications.length) {
      // In `*Caja*View*` the last word is part of one of Caja's classes, and does not mean GtkViewport.
      const ofGtk = pattern.kind === 'class' ? [] : words.filter((word) => !others.includes(word) && isWhole(word));
      const scopes = scopesOf(ofGtk, []) ?? [];
      const last = words.at(-1) as Word;
      const ownContainer = last.after ? applications[0]?.partlyListed?.find((name) => name === last.text) : undefined;
      const contentsOf = ofGtk.includes(last) ? ancestorsFor(last, false, false)[0]?.container?.type : ownContainer;
      return { ...leftOut('applications', owned.text), applications, scopes, contentsOf };
    }

    const gone = others.find(({ text }) => isGone(text));
    if (gone) return leftOut('gone', gone.text);

    // `*Gimp*Dock*` is one class with a hole in it, not two names.
    const isPartial = (word: Word): boolean =>
      word.text.includes('?') ||
      (word.after === '*' && isCapitalised(word) && others.includes(words[words.indexOf(word) + 1] as Word));
    if (owned || others.some(isPartial)) {
      const stranger = others.find((word) => !this.applications.some((own) => own.has(word, takesNames)));
      return leftOut('unknown', (stranger ?? others[0])?.text);
    }

    const scopes = scopesOf(words, others);
    if (!scopes) return { ...leftOut('unknown'), isTooDeep: true };
    const names = [...new Set(others.map(({ text }) => text))];
    return { subject: 'names', applications, names, hasGlob: others.some(isGlob), scopes };
  }
}
