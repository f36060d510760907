// Generated inputs. Each shape makes a gtkrc that grows in one way, from a number of repeats.

const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');
const color = (index) => `#${(((index * 2654435761) % 0x1000000) | 0x808080).toString(16)}`;
const CLASSES = ['GtkButton', 'GtkEntry', 'GtkMenuItem', 'GtkLabel', 'GtkNotebook', 'GtkScrollbar', 'GtkTreeView'];

const style = (index) => `style "style-${index}" {
  xthickness = ${index % 4}
  bg[NORMAL] = "${color(index)}"
  bg[PRELIGHT] = shade (1.05, "${color(index)}")
  GtkWidget::focus-padding = ${index % 3}
  engine "murrine" { roundness = ${index % 5} }
}
`;

const PATTERNS = [
  (index, type) => `widget_class "*<App${index}>*<${type}>"`,
  (index) => `widget "*.name-${index}"`,
  (index) => `widget "*panel-${index}*"`,
  (index) => `class "App${index}"`,
];

const CONTAINERS =
  'Notebook Frame ScrolledWindow Viewport HPaned VPaned HBox VBox Table Expander InfoBar Toolbar'.split(' ');

/** Runs through all the ways to nest three containers, and then four. */
function nesting(index) {
  const digits = [...(index + CONTAINERS.length ** 2).toString(CONTAINERS.length)];
  return digits.map((digit) => `*<Gtk${CONTAINERS[parseInt(digit, CONTAINERS.length)]}>`).join('');
}

export const SHAPES = {
  styles: (count) =>
    repeat(count, (index) => `${style(index)}class "${CLASSES[index % CLASSES.length]}" style "style-${index}"\n`),
  patterns: (count) =>
    repeat(8, style) +
    repeat(count, (index) => {
      const pattern = PATTERNS[index % PATTERNS.length](index, CLASSES[index % CLASSES.length]);
      return `${pattern} style "style-${index % 7}"\n`;
    }),
  names: (count) =>
    `${style(0)}class "GtkWidget" style "style-0"\n` +
    repeat(count, (index) => {
      const colors = `bg[NORMAL] = "${color(index)}" fg[NORMAL] = "${color(index + 1)}"`;
      return `style "n${index}" { ${colors} }\nwidget "*n${index}x*" style "n${index}"\n`;
    }),
  nestings: (count) =>
    repeat(8, style) + repeat(count, (index) => `widget_class "${nesting(index * 7)}*" style "style-${index % 8}"\n`),
  'one block': (count) =>
    `style "all" {\n${repeat(count, (index) => `  color["tint_${index}"] = "${color(index)}"\n  App${index}::tint = @tint_${index}\n`)}}\n` +
    'class "GtkWidget" style "all"\n',
};

export const stylesheet = (count) =>
  repeat(
    count,
    (index) => `.name-${index}:hover > a {\n  color: ${color(index)};\n  padding: ${index % 9}px 2px;\n}\n\n`,
  );

/** The text that `make` gives, at about this size. */
export const ofSize = (make, bytes) => make(Math.round((bytes * 1000) / make(1000).length));
