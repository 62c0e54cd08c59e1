export { readMeasurement as readTouchstone } from './measured/read';
