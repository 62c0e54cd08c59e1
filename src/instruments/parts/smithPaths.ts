export { probedReflection } from './smith/paths';
