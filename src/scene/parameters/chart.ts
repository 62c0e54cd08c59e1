import * as kind from '../parameterKinds';
import { view } from './parameter';

export const CHART_PARAMETERS = {
  smith: view(kind.toggle, 'on', 'shows the Smith chart'),
  grid: view(kind.choice(['admittance', 'impedance', 'both']), 'admittance', 'the Smith chart’s grid'),
};
