import './shell/page.css';
import { startPage } from './shell/page';

/** `stubwave render` defines this before the page loads. The page then draws nothing until it is given a job. */
const RENDERING = '__stubwaveRender';

if (RENDERING in window) Object.assign(window, { [RENDERING]: import('../record/renderJob') });
else void startPage();
