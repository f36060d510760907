import type { Edges, Orientation, Side } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';

/** Lets one description serve a lying widget and an upright one. */
export interface Axis {
  orientation: Orientation;
  /** `h` or `v`, as GTK 2's details start. */
  letter: string;
  start: Side;
  end: Side;
  size<Length>(length: Length, breadth: Length): { width: Length; height: Length };
  edges(along: number, across: number): Edges;
}

export const axisOf = ({ step }: Widget): Axis =>
  AXES.find(({ letter }) => step.type.startsWith(`Gtk${letter.toUpperCase()}`)) as Axis;

export const AXES: readonly Axis[] = [
  {
    orientation: 'horizontal',
    letter: 'h',
    start: 'left',
    end: 'right',
    size: (width, height) => ({ width, height }),
    edges: (along, across) => ({ top: across, right: along, bottom: across, left: along }),
  },
  {
    orientation: 'vertical',
    letter: 'v',
    start: 'top',
    end: 'bottom',
    size: (height, width) => ({ width, height }),
    edges: (along, across) => ({ top: along, right: across, bottom: along, left: across }),
  },
];
