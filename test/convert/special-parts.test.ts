// The table finds parts by their selectors, so a selector that changes in a place could leave it behind unnoticed.
import { expect, test } from 'vitest';
import { SELECTORS } from '../../src/convert/overrides/special-parts.js';
import { applicationSurroundings } from '../../src/convert/surroundings/applications.js';
import { PLACES } from '../../src/convert/places/index.js';
import { scopesOfTheme } from '../../src/convert/surroundings/theme-scopes.js';
import { themeOf } from '../engines/widgets.js';

function selectorsOf(theme) {
  const scopes = scopesOfTheme(theme, { overridesOnly: true, environment: {} });
  const ofApplications = [...applicationSurroundings(scopes, new Map()).values()].flatMap(({ placements }) =>
    placements.flat(),
  );
  const places = [
    ...PLACES.map((place) => scopes.resolver.plainOf(place)),
    ...ofApplications.map(({ resolved }) => resolved),
  ];
  return places
    .flatMap(({ parts }) => [...parts('gtk3'), ...parts('gtk4')])
    .map((part) => part.selector ?? part.otherNodes);
}

test('each special case of the overrides finds some part', () => {
  const gtkrc = 'style "s" { fg[NORMAL] = "#123456" } class "XfdesktopIconView" style "s"';
  const selectors = ['gtk1', 'gtk2'].flatMap((dialect) => selectorsOf({ ...themeOf(gtkrc), dialect }));
  const forms = Object.values(SELECTORS).flat();
  expect(forms.filter((form) => !selectors.some((selector) => form.test(selector)))).toEqual([]);
});
