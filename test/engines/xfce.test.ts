import { expect, test } from 'vitest';
import { theme } from './variants.js';
import { windowOf } from './widgets.js';

test.each([
  [5, 0],
  [6, 1],
])('between edges of 2 pixels, a handle that is %i high has %i grips', (height, grips) => {
  const paned = windowOf(theme(2, 'xfce')).child('GtkVPaned');
  expect(paned.draw('handle', { detail: 'paned', width: 200, height })).toHaveLength(grips);
});
