import { admittancePlot } from '../parts/admittancePlot';

export default admittancePlot('line');
