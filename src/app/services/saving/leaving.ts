/** From now on the browser asks before it closes or reloads the page, whenever `wouldLose` says so. */
export function askBeforeLeaving(wouldLose: () => boolean): void {
  window.addEventListener('beforeunload', (event) => {
    if (wouldLose()) event.preventDefault();
  });
}
