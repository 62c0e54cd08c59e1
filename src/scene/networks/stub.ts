import type { NetworkKind } from './kind';
import { singleStub } from './singleStub';

export const stub: NetworkKind = {
  title: 'Single stub',
  grid: 'admittance',
  ...singleStub('shunt', (network) => network),
};
