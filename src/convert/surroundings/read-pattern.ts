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
  /**
   * `gtk` if it names only GTK's classes, `names` if its other words become CSS ids, and `applications` if they belong to
   * those that we know. Nothing is written for what is `gone`, or for an `unknown` class.
   */
  subject: 'gtk' | 'names' | 'applications' | 'gone' | 'unknown';
  /** The word that decided on one of the last three. */
  word?: string;
  /** Those in which it may match, besides all that a `gtk` pattern may. */
  applications: Application[];
  names: string[];
  /** A name has a `*` beside it, so the pattern matches more names than CSS can select. */
  hasGlob: boolean;
  /** The surroundings that it speaks of, at their most specific. */
  scopes: Scope[];
}

/** Deeper patterns keep their innermost ancestors, and so never match. */
const MOST_ANCESTORS = 4;
const MOST_ALTERNATIVES = 6;

const isCapitalised = ({ text }: Word): boolean => /^[A-Z]/.test(text);

/** The ancestors that one word can stand for. */
function ancestorsFor(word: Word, isName: boolean, isFirst: boolean): Ancestor[] {
  const direct = word.after === '.';
  if (isName) return [{ name: word.text, isWindow: isFirst && !word.before, direct }];
  if (word.after === '' || fits(word, ANY_CONTAINER)) return [];
  const toAncestor = (container: Container): Ancestor => ({ container, isWindow: container.isWindow, direct });
  return CONTAINERS.filter(({ type }) => fits(word, type)).map(toAncestor);
}

function scopesOf(words: readonly Word[], names: readonly Word[]): Scope[] {
  let chains: Ancestor[][] = [[]];
  for (const word of words) {
    const choices = ancestorsFor(word, names.includes(word), word === words[0]);
    const longer = chains.flatMap((chain) =>
      choices.filter((choice) => !choice.isWindow || !chain.length).map((choice) => [...chain, choice]),
    );
    const most = chains.length > 1 ? MOST_ALTERNATIVES : undefined;
    if (longer.length) chains = longer.slice(0, most).map((chain) => chain.slice(-MOST_ANCESTORS));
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
  /** The names that no other program would choose, without the number that a panel gives each plugin. */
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
    const nothing = { applications: [], names: [], hasGlob: false, scopes: [] };
    if (!others.length)
      return { ...nothing, subject: 'gtk', scopes: pattern.kind === 'class' ? [] : scopesOf(words, []) };

    const candidates = this.applications.filter((own) => others.every((word) => own.has(word, takesNames)));
    const applications = candidates.map(({ application }) => application);
    const owned = others.find((word) => !takesNames || this.applications.some((own) => own.owns(word)));
    if (owned && applications.length) return { ...nothing, subject: 'applications', word: owned.text, applications };

    const gone = others.find(({ text }) => isGone(text));
    if (gone) return { ...nothing, subject: 'gone', word: gone.text };

    // `*Gimp*Dock*` is one class with a hole in it, not two names.
    const isPartial = (word: Word): boolean =>
      word.text.includes('?') ||
      (word.after === '*' && isCapitalised(word) && others.includes(words[words.indexOf(word) + 1] as Word));
    if (owned || others.some(isPartial) || others.length > MOST_ANCESTORS) {
      const stranger = others.find((word) => !this.applications.some((own) => own.has(word, takesNames)));
      return { ...nothing, subject: 'unknown', word: (stranger ?? others[0])?.text };
    }

    const names = [...new Set(others.map(({ text }) => text))];
    return { subject: 'names', applications, names, hasGlob: others.some(isGlob), scopes: scopesOf(words, others) };
  }
}
