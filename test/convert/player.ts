// Plays CSS's cascade on whole nodes, and shares no code with the converter. test/gtk/overlaps.test.ts holds it against
// real GTK. A node is written as a path, such as `window.background list row:selected button.flat:hover`.

const testsOf = (compound: string) => compound.match(/[.:#]?[\w-]+(\(.*?\))?/g) ?? [];

function parse(selector: string) {
  const steps = [...selector.matchAll(/([>~] )?([^\s>~]+)/g)].map(([, joint = ' ', compound]) => ({
    joint: joint[0],
    tests: testsOf(compound),
  }));
  const weigh = (test) =>
    test.startsWith(':not(') ? weigh(test.slice(5, -1)) : ({ '#': 1e6, '.': 1e3, ':': 1e3 }[test[0]] ?? 1);
  return { steps, specificity: steps.flatMap(({ tests }) => tests).reduce((sum, test) => sum + weigh(test), 0) };
}

/** Each node is an only child, and a disabled one disables those within it. */
function nodesOf(path: string) {
  let isDisabled = false;
  return path.split(' ').map((node) => {
    isDisabled ||= node.includes(':disabled');
    return new Set([
      ...testsOf(node),
      ':dir(ltr)',
      ':first-child',
      ':last-child',
      ':only-child',
      ...(isDisabled ? [':disabled'] : []),
    ]);
  });
}

function matches(steps, nodes, at = steps.length - 1, on = nodes.length - 1) {
  const { joint, tests } = steps[at];
  if (!tests.every((test) => (test.startsWith(':not(') ? !nodes[on].has(test.slice(5, -1)) : nodes[on].has(test))))
    return false;
  if (!at || joint === '~') return !at;
  for (let above = on - 1; above >= (joint === '>' ? Math.max(0, on - 1) : 0); above--)
    if (matches(steps, nodes, at - 1, above)) return true;
  return false;
}

/**
 * `rules` are `{ selector, rank }` and whatever else, in the order of the stylesheet. The result gives those that select
 * a node, the winner last. CSS knows no ranks, so leave them out to see what it does.
 */
export function player(rules) {
  const parsed = rules
    .map((rule) => ({ rule, ...parse(rule.selector) }))
    .sort((a, b) => (a.rule.rank ?? 0) - (b.rule.rank ?? 0) || a.specificity - b.specificity);
  const byName = new Map();
  return (path: string) => {
    const nodes = nodesOf(path);
    const [name] = nodes.at(-1);
    const isOther = ({ steps }) => /^[a-z]/i.test(steps.at(-1).tests[0] ?? '') && steps.at(-1).tests[0] !== name;
    if (!byName.has(name))
      byName.set(
        name,
        parsed.filter((each) => !isOther(each)),
      );
    return byName
      .get(name)
      .filter(({ steps }) => matches(steps, nodes))
      .map(({ rule }) => rule);
  };
}

const PUSHED = ['', ':hover', ':focus', ':hover:active', ':active:focus', ':disabled'];
const TOGGLED = [...PUSHED, ':checked', ':checked:hover', ':checked:hover:active', ':checked:disabled'];
const inStates = (nodes, states) => nodes.flatMap((node) => states.map((state) => node + state));

const ROLES = ['', '.suggested-action', '.destructive-action'];
const buttons = (kinds) =>
  inStates(
    kinds.flatMap((kind) => ROLES.map((role) => `button.text-button${kind}${role}`)),
    PUSHED,
  );

const BUTTONS = [
  ...buttons(['', '.default', '.flat']),
  ...inStates(['button.toggle', 'button.toggle.flat', 'button.toggle.suggested-action'], TOGGLED),
  ...inStates(['button.link.flat', 'button.circular', 'button.circular.flat'], PUSHED),
];

const TEXTS = [
  ...inStates(['label', 'label.error', 'label.dim-label', 'label.heading'], ['', ':disabled']),
  ...inStates(['label link'], ['', ':visited']),
  ...inStates(['checkbutton', 'checkbutton check'], TOGGLED),
  'button label',
  'button:disabled label',
  'button.suggested-action label',
];

const FIELDS = [
  ...inStates(['entry', 'entry.error', 'entry.warning'], ['', ':focus', ':disabled']),
  ...inStates(['spinbutton.horizontal button.up', 'combobox box.linked button.combo'], PUSHED),
];

const FLOATING = inStates(['button.osd', 'button.osd.flat', 'button.osd.suggested-action'], PUSHED);

/** Nodes that applications have. `container` and `name` are where the theme has styles of their own. */
export function occurringNodes(target: string, container: string, name: string) {
  const [toolbar, tool] = target === 'gtk3' ? ['toolbar', 'toolbutton '] : ['box.toolbar', ''];
  const tools = [...buttons(['.flat']), ...inStates(['button.toggle.flat'], TOGGLED)].map((button) => tool + button);
  const simple = [...buttons(['']), ...inStates(['button.toggle'], TOGGLED)];
  const [title, labels] = [tool ? 'expander title' : 'expander-widget box title', ['label', 'label:disabled']];
  const flat = inStates(['button.flat'], PUSHED);
  const ordinary = [...BUTTONS, ...TEXTS, ...FIELDS];
  const held = {
    box: [
      ...ordinary,
      ...FLOATING,
      ...inStates(['treeview.view header button', 'scrollbar.vertical button.up', 'treeview.view'], PUSHED),
    ],
    headerbar: ordinary,
    'headerbar.selection-mode': ordinary,
    'infobar.warning': ordinary,
    'list row': ordinary,
    'list row:selected': ordinary,
    'box.osd': ordinary,
    'box.app-notification': [...BUTTONS, ...TEXTS],
    [toolbar]: [...tools, ...[...BUTTONS, ...TEXTS].map((node) => (tool && 'toolitem ') + node)],
    [`${toolbar}.osd`]: tools,
    [container]: [...ordinary, ...tools.map((button) => `${toolbar} ${button}`)],
    [`${container} box.osd`]: simple,
    [`${container} actionbar revealer box`]: [...flat, ...TEXTS],
    [`${container} list row`]: [...flat, ...inStates(['checkbutton'], TOGGLED)],
    [title]: labels,
    [`${title}:hover`]: labels,
    [`infobar.error ${title}`]: labels,
    [`box#${name} infobar.error`]: flat,
    [`${container} list row:selected`]: simple,
    [`box#${name}`]: ordinary,
  };
  return Object.entries(held).flatMap(([holder, nodes]) => nodes.map((node) => `window.background ${holder} ${node}`));
}
