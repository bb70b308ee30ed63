import { TOOL_NAMES } from '../../shared/format/settings';
import { TOOLS } from '../../shared/tools/tools';

// What more than one of the studio's forms offers.

export const TOOL_CHOICES = TOOL_NAMES.map((name) => [name, TOOLS[name].label] as const);

export const USUAL_GRIDS = ['80x24', '100x30', '120x34'] as const;
