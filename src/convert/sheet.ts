import { remember } from '../memo.js';
import type { Palette } from './css/palette.js';
import { type Block, bySection, groupRules, printBlocks, printKeyframes, printStatements } from './css/print.js';
import { type Rule, RuleSet } from './css/rule-set.js';
import { identifier } from './css/text.js';
import { type Layer, layerKey } from './layers.js';
import type { Place } from './places/place.js';
import type { Setting } from './survey.js';
import type { Wishes } from './wishes.js';

/** How much of a layer is in the stylesheet. */
export type Coverage = 'whole' | 'essential' | 'none';

/** A stylesheet is loaded by every application, so past this size named widgets get only their main parts. */
const BUDGET = 135_000;
/** A layer that changes no more places than this is always written whole. */
const FEW_PLACES = 6;

const SPIN: Block[] = [{ selectors: ['to'], declarations: { '-gtk-icon-transform': 'rotate(1turn)' } }];

interface Section {
  titles: string[];
  blocks: Block[];
}

const sectionsOf = (rules: readonly Rule[]): Section[] =>
  [...bySection(rules)].map(([title, own]) => ({ titles: [title], blocks: groupRules(own) }));

const selectorBytes = (sections: Section[]): number =>
  sections.reduce(
    (total, { blocks }) => blocks.reduce((sum, { selectors }) => sum + selectors.join(',\n').length + 2, total),
    0,
  );

const print = (sections: Section[]): string =>
  sections
    .map(({ titles, blocks }) =>
      printBlocks(titles.length > 2 ? `${titles[0]}, and others like it` : titles.join('; '), blocks),
    )
    .join('');

/** The rules of one target, layer after layer. */
export class Sheet {
  private readonly general: RuleSet;
  private readonly sets = new Map<string, RuleSet>();
  /** Layers that differ only in the name share their rules. */
  private readonly groups = new Map<string, Section[]>();
  private size = 0;
  private hasRoom = true;

  /** `keptNames` are those that a later layer of several names builds on. */
  constructor(
    private readonly wishes: Wishes,
    private readonly palette: Palette,
    private readonly keptNames: ReadonlySet<string>,
    private readonly overridesOnly: boolean,
  ) {
    this.general = this.newSet([]);
  }

  addGeneral(settings: readonly Setting[]): void {
    const sections = sectionsOf(this.general.add(settings.flatMap((setting) => this.wishes.rulesFor(setting))));
    this.groups.set('', sections);
    this.size += print(sections).length;
  }

  addNamed(layer: Layer, settings: readonly Setting[]): Coverage {
    const isSmall =
      new Set(settings.flatMap(({ changed }) => [...changed].map(({ place }) => place))).size <= FEW_PLACES;
    if (isSmall || (this.hasRoom && !layer.isGuess)) {
      if (this.tryToAdd(layer, settings, () => true, isSmall)) return 'whole';
      this.hasRoom = false;
    }
    if (layer.isGuess && this.size > BUDGET) return 'none';
    return this.tryToAdd(layer, settings, (place) => Boolean(place.essential), !layer.isGuess) ? 'essential' : 'none';
  }

  /** All but the heading. */
  toString(): string {
    const rules = [...this.groups.values()].map(print).join('');
    const colors = this.palette.definitionsFor(rules).map(([name, value]) => `${name} ${value}`);
    const animation = rules.includes('animation: spin') ? printKeyframes('Spinners', 'spin', SPIN) : '';
    return printStatements('Colours', 'define-color', colors) + rules + animation;
  }

  private newSet(earlier: RuleSet[]): RuleSet {
    return new RuleSet(earlier, this.overridesOnly ? {} : undefined);
  }

  private tryToAdd(
    { names }: Layer,
    settings: readonly Setting[],
    keeps: (place: Place) => boolean,
    atAnySize: boolean,
  ): boolean {
    const set = this.newSet([this.general, ...names.flatMap((name) => this.sets.get(layerKey([name])) ?? [])]);
    const sections = sectionsOf(set.add(settings.flatMap((setting) => this.wishes.rulesFor(setting, keeps))));
    const [name = ''] = names;
    const blocks = sections.map((section) => section.blocks);
    const anonymous = blocks
      .flat()
      .map(({ selectors, declarations }) => [selectors.join().replaceAll(`#${identifier(name)}`, '#'), declarations]);
    const shape = JSON.stringify([blocks.map(({ length }) => length), anonymous]);
    const twin = this.groups.get(shape);
    const bytes = twin ? selectorBytes(sections) : print(sections).length;
    if (!atAnySize && this.size + bytes > BUDGET) return false;

    this.size += bytes;
    if (names.length === 1 && this.keptNames.has(name)) this.sets.set(layerKey(names), set);
    remember(this.groups, shape, () => sections);
    twin?.forEach((section, index) => {
      section.titles.push(...(sections[index]?.titles ?? []));
      section.blocks.forEach((block, at) => block.selectors.push(...(blocks[index]?.[at]?.selectors ?? [])));
    });
    return true;
  }
}
