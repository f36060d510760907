import { integer } from '../specs.js';
import type { OptionTable } from '../../syntax/options/table.js';

/** The options of gtk-engines 0.12. */
export const metalOptions: OptionTable = {
  name: 'metal',
  dialects: ['gtk1'],
  options: { thickness: integer(2, [1, 2]) },
};
