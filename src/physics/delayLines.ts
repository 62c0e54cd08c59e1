import type { SegmentName } from './network';

export { BACKWARD } from './history';
export { SAMPLES_PER_PERIOD } from './onePorts';

/** Where the single stub's cables lie in a sample. */
export const OFFSET: Record<SegmentName, number> = { input: 0, line: 4, stub: 8 };
